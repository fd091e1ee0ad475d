package org.ddrs.generator.internal.back.passes;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Operation;
import org.ddrs.generator.internal.back.ir.Origin;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Search;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.OperatorKind;

/**
 * Passes a meter to every method, and has it count each rule that is applied, each comparison of
 * terms, each operation on values and each attempt of a search.
 *
 * <pre>
 * rule f(x) = g(x)    becomes    rule f(x) = g(x)
 * return g(x)                    step meter
 *                                return g(x, meter)
 * </pre>
 *
 * <p>The count is that of innermost rewriting if no earlier pass has skipped a step. Steps are
 * counted before the work that they stand for, so that no recursion goes past the meter.
 */
final class Metering {
  /** These take no longer on a larger string or number. */
  private static final Set<OperatorKind> QUICK =
      Set.of(
          Builtin.CONDITIONAL, Builtin.LENGTH, Builtin.IS_EMPTY, Builtin.CHAR_AT, Builtin.SIGNUM);

  /** Whether the rules can make strings or numbers that are larger than those they are given. */
  private final boolean buildsValues;

  private Metering(Program program) {
    this.buildsValues =
        program.methods().stream()
            .flatMap(Method::values)
            .anyMatch(value -> value instanceof Operation && value.type().isUnbounded());
  }

  static Program meter(Program program) {
    return program.map(new Metering(program)::meter);
  }

  private Method meter(Method method) {

    Local meter = new Local("meter", Type.Basic.METER);
    Block body =
        method
            .body()
            .mapValues(value -> value.rewrite(own -> meter(own, meter)))
            .rewrite(block -> count(block, meter));

    return method.with(
        Stream.concat(method.parameters().stream(), Stream.of(meter)).toList(), body);
  }

  private static Block count(Block block, Local meter) {
    if (block instanceof Block.Rule rule && rule.origin().stage() != Origin.Stage.TESTS) {
      return new Block.Rule(rule.origin(), new Block.Step(meter, 1, rule.rest()));
    }
    if (block instanceof Search search) {
      return search.with(List.of(new Block.Step(meter, 1, search.body()), search.exhausted()));
    }
    long operations =
        block.values().stream()
            .flatMap(Value::all)
            .filter(
                each ->
                    each instanceof Operation own
                        && own.operation().kind() != Builtin.COERCE
                        && !own.isAccess()
                        && !own.isDelegated())
            .count();
    return operations == 0 ? block : new Block.Step(meter, (int) operations, block);
  }

  /** Whether the time of an operation depends on the size of its operands. */
  private static boolean growsWithSize(Operation operation) {
    return !operation.isAccess()
        && !QUICK.contains(operation.operation().kind())
        && operation.parts().stream()
            .map(Value::type)
            .anyMatch(type -> type.isUnbounded() || type.isTerm());
  }

  private Value meter(Value value, Local meter) {
    if (value instanceof Value.Call
        || (value instanceof Operation operation
            && (operation.isDelegated() || growsWithSize(operation)))) {
      return value.with(Stream.concat(value.parts().stream(), Stream.of(meter)).toList());
    }
    if (!Primitive.EQUAL.gives(value)) {
      return value;
    }
    Type type = value.part(0).type();

    if (buildsValues
        && (type.isTerm() || (type.isUnbounded() && !(value.part(1) instanceof Value.Literal)))) {
      return Primitive.SIZED_EQUAL.of(value.type(), List.of(value.part(0), value.part(1), meter));
    }
    return type.isTerm()
        ? Primitive.METERED_EQUAL.of(value.type(), List.of(meter, value.part(0), value.part(1)))
        : value;
  }
}
