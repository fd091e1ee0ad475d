package org.ddrs.generator.internal.proof.certificate;

import org.ddrs.generator.internal.proof.symbolic.Call;
import org.ddrs.generator.internal.model.source.Fuel;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.proof.smt.Ring;
import org.ddrs.generator.internal.proof.symbolic.Scene;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.proof.symbolic.Weights;
/**
 * Ends rules that put terms in order. If calls never get heavier, and get no new values unless they
 * get lighter, an infinite chain has only finitely many different calls. So a key of the call that
 * never moves back in the term order cannot move forward for ever, although that order has no end.
 *
 * @param keys for the id of each symbol; they must all have one sort
 * @param rises whether forward is towards the later terms
 */
public record Sorting(Map<String, Key> keys, boolean rises, Weights weights, List<Integer> removed) implements Step {
  /**
   * An operand, or any fixed function of it.
   *
   * @param through empty for the operand itself; else the name of a function with one parameter, or
   *     of a constructor from which a part is taken
   * @param part which operand of that constructor
   */
  public record Key(int operand, String through, int part) {
    /** The sort of the key, if it can be taken of the calls of a symbol. */
    public Optional<Sort> sort(Symbol symbol, Signature signature) {
      Optional<Sort> own = item(symbol.operandSorts(), operand);
      return through.isEmpty() ? own : function(signature).flatMap(function -> function.operator().isFunction()
          ? own.filter(sort -> function.operandSorts().equals(List.of(sort))).map(sort -> function.sort())
          : own.filter(function.sort()::equals).flatMap(sort -> item(function.operandSorts(), part)));
    }

    private static Optional<Sort> item(List<Sort> sorts, int index) {
      return 0 <= index && index < sorts.size() ? Optional.of(sorts.get(index)) : Optional.empty();
    }

    private Optional<Symbol> function(Signature signature) {
      return signature.declaredOperators().stream()
          .filter(each -> each.name().equals(through) && each.indices().isEmpty())
          .findFirst()
          .map(each -> new Symbol(each, List.of()));
    }

    private Polynomial rank(Call call, Scene scene) {
      Signature signature = scene.background().spec().signature();
      Polynomial own = call.operands().get(operand);
      Polynomial key = function(signature)
          .map(function -> function.operator().isFunction() ? scene.resultOf(new Call(function, List.of(own))) : scene.operand(own, function, part))
          .orElse(own);
      return scene.rank(key, sort(call.symbol(), signature).orElseThrow());
    }
  }

  @Override
  public List<Problem> apply(Problem problem, Fuel fuel) {
    Problem.Chains chains = problem.asChains();
    Passages passages = Passages.required(chains, false, fuel);
    Signature signature = passages.background().spec().signature();
    List<Optional<Sort>> sorts = passages.symbols().stream().map(each -> Rejected.entry(keys, each).sort(each, signature)).distinct().toList();
    Rejected.unless(sorts.size() == 1 && sorts.get(0).isPresent(), "the keys do not have one sort");
    Rejected.unless(weights.tracksValues() && weights.areFinitary(signature), "infinitely many calls may have one weight");
    passages.check(weights, fuel);
    for (int pair : passages.calls()) {
      Rejected.unless(
          passages.always(pair, weights, false, (ends, scene, weighing) -> weighing.isWithin(ends.to(), ends.from()), fuel),
          "a call may be heavier, or have a new value");
      Rejected.unless(passages.always(pair, weights, false, claim(removed.contains(pair)), fuel), "the key need not move forward");
    }
    return List.of(passages.without(removed, chains));
  }

  /** That the key does not move back; if strictly, that it moves forward. */
  public Passages.Claim claim(boolean isStrict) {
    return (ends, scene, weighing) -> {
      Polynomial before = Rejected.entry(keys, ends.from().symbol()).rank(ends.from(), scene);
      Polynomial after = Rejected.entry(keys, ends.to().symbol()).rank(ends.to(), scene);
      Polynomial move = rises ? scene.theory().minus(after, before) : scene.theory().minus(before, after);
      return scene.theory().atLeast(move, isStrict ? Ring.ONE : Ring.ZERO);
    };
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
