package org.ddrs.generator.internal.back.passes;

import java.util.Optional;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Cached;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Program;

/**
 * Turns the tail calls of a method to itself into a loop, which takes no stack.
 *
 * <pre>
 * return last(cons.tail)    becomes    loop:
 *                                        continue(cons.tail)
 * </pre>
 *
 * <p>A call in a cached body is not a tail call, since its result is stored afterwards.
 */
final class TailCalls {
  private TailCalls() {}

  static Program loop(Program program) {
    return program.map(TailCalls::loop);
  }

  static Method loop(Method method) {
    if (method.body() instanceof Cached) {
      return method;
    }
    Method jumping =
        method.with(
            method
                .body()
                .rewrite(
                    block ->
                        block instanceof Block.Return end && end.value().calls(method.label())
                            ? new Block.Continue(Optional.empty(), end.value().parts())
                            : block));
    return jumping.has(Block.Continue.class)
        ? method.with(new Block.Loop(Optional.empty(), jumping.body()))
        : method;
  }
}
