package org.ddrs.generator.internal.proof.certificate;

import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.proof.symbolic.Call;
import org.ddrs.generator.internal.proof.symbolic.Scene;

/**
 * An operand of a call, or some fixed function of it. Nothing need be known of that function.
 *
 * @param through empty for the operand itself; else the name of a function with one parameter, or
 *     of a constructor from which an operand is taken
 * @param inner which operand of that constructor
 */
public record Part(int operand, String through, int inner) {
  public static Part of(int operand) {
    return new Part(operand, "", 0);
  }

  /** Empty if the calls of a symbol have no such part. */
  public Optional<Sort> sort(Symbol symbol, Signature signature) {
    Optional<Sort> own = item(symbol.operandSorts(), operand);
    return through.isEmpty()
        ? own
        : function(signature)
            .flatMap(
                function ->
                    function.operator().isFunction()
                        ? own.filter(
                                sort -> function.operandSorts().equals(List.of(sort)) && inner == 0)
                            .map(sort -> function.sort())
                        : own.filter(function.sort()::equals)
                            .flatMap(sort -> item(function.operandSorts(), inner)));
  }

  /** Takes a call that has it. */
  Polynomial of(Call call, Scene scene) {
    Polynomial own = call.operands().get(operand);
    return function(scene.background().spec().signature())
        .map(
            function ->
                function.operator().isFunction()
                    ? scene.resultOf(new Call(function, List.of(own)))
                    : scene.operand(own, function, inner))
        .orElse(own);
  }

  /** Empty for the operand itself. */
  public Optional<Symbol> function(Signature signature) {
    return signature.declaredOperators().stream()
        .filter(each -> each.name().equals(through) && each.indices().isEmpty())
        .findFirst()
        .map(each -> new Symbol(each, List.of()));
  }

  private static Optional<Sort> item(List<Sort> sorts, int index) {
    return 0 <= index && index < sorts.size() ? Optional.of(sorts.get(index)) : Optional.empty();
  }
}
