package org.ddrs.generator.internal.back.passes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Operation;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.RunOperation;
import org.ddrs.generator.internal.back.ir.Try;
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
 * would have made that call anyway. A call in a lazy operand may use such a local, but gets none.
 */
final class CommonSubterms {
  private CommonSubterms() {}

  static Program share(Program program) {
    Effects effects = new Effects(program);
    return program.map(method -> share(method, effects));
  }

  private static Method share(Method method, Effects effects) {
    Binder.Naming inConditions =
        method.body().all().anyMatch(CommonSubterms::isFollowed)
            ? repeated(method.body().all().flatMap(block -> block.values().stream()).distinct())
            : Binder.Naming.NONE;
    Method shared =
        new Binder(
                CommonSubterms::isCostly,
                block ->
                    Optional.of(
                        isFollowed(block) ? inConditions : repeated(block.values().stream())),
                effects::canThrow)
            .bind(method);
    return method.has(Try.class)
        ? shared.with(shared.body().rewrite(CommonSubterms::unwrap))
        : shared;
  }

  /** Whether later statements may need a value that this one computes. */
  private static boolean isFollowed(Block block) {
    return block instanceof Block.If || block instanceof Block.Let;
  }

  /** Drops a try whose values are all known by now, unless a join point may need its jump. */
  private static Block unwrap(Block block) {
    return block instanceof Try attempt
            && attempt.straight().stream().noneMatch(Try::mayCatch)
            && attempt.otherwise().stream()
                .flatMap(Block::all)
                .noneMatch(Block.Jump.class::isInstance)
        ? attempt.body()
        : block;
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
        || (value instanceof Operation && value.type().isUnbounded())
        || (value instanceof Value.Construct term && !term.constructor().operands().isEmpty());
  }
}
