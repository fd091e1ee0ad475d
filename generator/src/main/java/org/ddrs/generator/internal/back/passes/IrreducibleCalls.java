package org.ddrs.generator.internal.back.passes;

import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Value;

/**
 * Builds a term at once, in place of a call that no rule can match. If the only rule of {@code
 * negate} is for {@code negate(negate(x))}:
 *
 * <pre>
 * return negate(new succ(x))    becomes    return new negate(new succ(x))
 * </pre>
 *
 * <p>This is sound because arguments are normal forms, and the automaton of normal forms accepts at
 * least those: the call would have tested no condition, and built the same term.
 */
final class IrreducibleCalls {
  private IrreducibleCalls() {}

  static Program skipRules(Program program) {
    LeftSides leftSides = new LeftSides(program);
    return program.map(
        method -> Facts.rewrite(method, (block, facts) -> skip(block, leftSides.new At(facts))));
  }

  private static Block skip(Block block, LeftSides.At known) {
    UnaryOperator<Value> build =
        value ->
            value instanceof Value.Call call
                    && call.operator().isPresent()
                    && known.isIrreducible(call.operator().get(), call.parts())
                ? new Value.Construct(call.operator().get(), call.parts())
                : value;
    return block.map(value -> value.rewrite(build), next -> next);
  }
}
