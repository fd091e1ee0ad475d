package org.ddrs.generator.internal.back.passes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.RunOperation;
import org.ddrs.generator.internal.back.ir.Value;

/**
 * Common subexpression elimination: a subterm that occurs twice in a right side, or in a condition
 * and after it, is computed once.
 *
 * <pre>
 * return g(f(x), f(x))    becomes    let shared = f(x)
 *                                    return g(shared, shared)
 * </pre>
 *
 * <p>This is sound because a call always has the same result, and the statement that gets the local
 * would have made that call anyway.
 */
final class CommonSubterms {
  private CommonSubterms() {}

  static Program share(Program program) {
    return program.map(CommonSubterms::share);
  }

  private static Method share(Method method) {
    Binder.Naming inConditions =
        method.has(Block.If.class)
            ? repeated(method.body().all().flatMap(block -> block.values().stream()).distinct())
            : Binder.Naming.NONE;
    return new Binder(
            CommonSubterms::isCostly,
            block ->
                Optional.of(
                    block instanceof Block.If ? inConditions : repeated(block.values().stream())))
        .bind(method);
  }

  /** Chooses what occurs more than once, not counting the inside of a repeated value again. */
  private static Binder.Naming repeated(Stream<Value> roots) {
    Set<Value> seen = new HashSet<>();
    Set<Value> repeated = new HashSet<>();
    for (Deque<Value> pending = new ArrayDeque<>(roots.toList()); !pending.isEmpty(); ) {
      Value next = pending.pop();
      if (!isCostly(next) || seen.add(next)) {
        next.parts().forEach(pending::push);
      } else {
        repeated.add(next);
      }
    }
    return repeated.isEmpty()
        ? Binder.Naming.NONE
        : value -> repeated.contains(value) ? Optional.of("shared") : Optional.empty();
  }

  /** Whether it makes a call, or builds more than a constant. */
  private static boolean isCostly(Value value) {
    return value instanceof Value.Call
        || RunOperation.EXTEND.gives(value)
        || (value instanceof Value.Construct term && !term.constructor().operands().isEmpty());
  }
}
