package org.ddrs.generator.internal.back.passes;

import java.util.List;
import java.util.Set;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.MissingCase;
import org.ddrs.generator.internal.back.ir.Operation;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Try;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.OperatorKind;

/**
 * Tells which values can throw by the rules: for a missing case, an undefined value or an extern.
 * Calls that can only fail to end may be evaluated in any order. With one that can throw, the order
 * decides what the caller gets, and must be the interpreter's.
 */
final class Effects {
  private final Set<Label> throwing;

  /** Knows only the methods that the program has now. */
  Effects(Program program) {
    List<Label> sources =
        program.methods().stream().filter(Effects::throwsItself).map(Method::label).toList();
    throwing = sources.isEmpty() ? Set.of() : new CallGraph(program.methods()).reaching(sources);
  }

  private static boolean throwsItself(Method method) {
    return method.label().operator().kind() instanceof OperatorKind.Extern
        || method.delegates()
        || method
            .body()
            .all()
            .anyMatch(
                block ->
                    block instanceof MissingCase
                        || (block instanceof Try own && own.otherwise().isEmpty()))
        || (method.label().isPiece() && method.values().anyMatch(Effects::isPartial));
  }

  private static boolean isPartial(Value value) {
    return value instanceof Operation operation && operation.isPartial();
  }

  boolean canThrow(Method method) {
    return throwing.contains(method.label());
  }

  boolean canThrow(Value value) {
    return value
        .all()
        .anyMatch(
            each ->
                isPartial(each)
                    || (each instanceof Value.Call call && throwing.contains(call.method())));
  }
}
