package org.ddrs.generator.internal.back.passes;

import java.util.List;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;

/**
 * Passes a meter to every method, and has it count each rule that is applied and each comparison of
 * terms.
 *
 * <pre>
 * rule f(x) = g(x)    becomes    rule f(x) = g(x)
 * return g(x)                    step meter
 *                                return g(x, meter)
 * </pre>
 *
 * <p>The count is that of innermost rewriting if no earlier pass has skipped a step.
 */
final class Metering {
  private Metering() {}

  static Program meter(Program program) {
    return program.map(Metering::meter);
  }

  private static Method meter(Method method) {
    Local meter = new Local("meter", Type.Basic.METER);
    Block body =
        method
            .body()
            .mapValues(value -> value.rewrite(own -> meter(own, meter)))
            .rewrite(
                block ->
                    block instanceof Block.Rule rule && rule.origin().isApplied()
                        ? new Block.Rule(rule.origin(), new Block.Step(meter, rule.rest()))
                        : block);
    return method.with(
        Stream.concat(method.parameters().stream(), Stream.of(meter)).toList(), body);
  }

  private static Value meter(Value value, Local meter) {
    if (value instanceof Value.Call) {
      return value.with(Stream.concat(value.parts().stream(), Stream.of(meter)).toList());
    }
    return Primitive.EQUAL.gives(value) && !value.part(0).type().isBuiltIn()
        ? Primitive.METERED_EQUAL.of(value.type(), List.of(meter, value.part(0), value.part(1)))
        : value;
  }
}
