package org.ddrs.generator.internal.back.passes;

import java.util.Map;
import java.util.Set;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Value;

/**
 * Uses a subterm of the arguments, where a right side would build an equal one.
 *
 * <pre>
 * match m
 * case cons:
 *   return f(new cons(cons.head, cons.tail))    becomes    return f(m)
 * </pre>
 *
 * <p>This is sound because a subterm of a normal form is a normal form, and terms are immutable.
 */
final class MatchedSubterms {
  private MatchedSubterms() {}

  static Program reuse(Program program) {
    return program.map(
        method -> {
          Set<Value> pinned = method.pinned();
          return Facts.rewrite(method, (block, facts) -> reuse(block, facts, pinned));
        });
  }

  private static Block reuse(Block block, Facts facts, Set<Value> pinned) {
    Block changed = block.map(value -> value.rewrite(own -> reuse(own, facts)), next -> next);
    return changed instanceof Block.Let let && let.value().isPath() && !pinned.contains(let.local())
        ? let.rest().substitute(Map.of(let.local(), let.value()))
        : changed;
  }

  /** A constant is cheaper to name than to read from a term. */
  private static Value reuse(Value value, Facts facts) {
    return value.operator().isEmpty()
            || value.parts().stream().allMatch(Value.Index.class::isInstance)
        ? value
        : facts.matched(value).orElse(value);
  }
}
