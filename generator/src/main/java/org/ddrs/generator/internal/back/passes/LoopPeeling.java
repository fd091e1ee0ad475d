package org.ddrs.generator.internal.back.passes;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;

/**
 * Builds the first cell of a chain before the loop that builds the others. That loop gets a method
 * of its own, and need not ask at each cell whether it is the first.
 *
 * <pre>
 * link new cons(x, hole)    becomes    return appendAfter(new cons(x, hole), l, m)
 * continue(l, m)
 * </pre>
 *
 * <p>The same steps are taken in the same order. A recursive method stays as it is, since it would
 * take two frames for each level. This runs after {@link Splitting}, which would turn a jump into a
 * call, and so start a new chain.
 */
final class LoopPeeling {
  private LoopPeeling() {}

  static Program peel(Program program) {
    Worklist worklist = new Worklist(program);
    Set<Label> recursive = new CallGraph(program.methods()).recursive();
    return worklist.changeOld(
        method ->
            method.body() instanceof Block.Loop loop
                    && loop.hole().isPresent()
                    && Copies.isSmall(method)
                    && !recursive.contains(method.label())
                ? peel(method, loop, worklist)
                : method);
  }

  private static Method peel(Method method, Block.Loop loop, Worklist worklist) {
    Label own = method.label();
    Label after =
        new Label(
            Label.Role.SPECIALISATION,
            own.operator(),
            worklist.name(own.name() + "After"),
            own.result());
    Local first =
        new Local("first", new Type.OfConstructor(loop.hole().orElseThrow().constructor()));
    Block goingOn =
        loop.body()
            .rewrite(
                block ->
                    block instanceof Block.Continue jump
                        ? new Block.Continue(jump.cell(), prepend(first, jump.arguments()))
                        : block);
    worklist.add(
        new Method(
            after,
            own.name() + ", once the first term of its result is built.",
            prepend(first, method.parameters()),
            new Block.Loop(loop.hole(), Optional.of(first), goingOn)));
    Method entry = method.with(loop.body().rewrite(block -> handOver(block, after)));
    return entry.has(Block.Continue.class)
        ? entry.with(new Block.Loop(Optional.empty(), entry.body()))
        : entry;
  }

  private static Block handOver(Block block, Label after) {
    return block instanceof Block.Continue jump && jump.cell().isPresent()
        ? new Block.Return(new Value.Call(after, prepend(jump.cell().get(), jump.arguments())))
        : block;
  }

  private static <T> List<T> prepend(T first, List<T> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }
}
