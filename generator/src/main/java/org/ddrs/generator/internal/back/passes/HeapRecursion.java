package org.ddrs.generator.internal.back.passes;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Try;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;

/**
 * Lets recursion down a long chain go on in the heap. It then never overflows and starts again, and
 * the garbage collector has no deep stack to scan. The method counts its depth. At a limit, one
 * loop goes down the rest of the chain and stacks the arguments, and another applies the rule to
 * each.
 *
 * <pre>
 * return plus(cons.head, sum(cons.tail))    gives    continue(cons.tail, array(list, stack))
 *                                           and      return plus(cons.head, below)
 * </pre>
 *
 * <p>This is sound for the statements that {@link Descents} finds. The chain ends, so endless
 * recursion is still reported.
 */
final class HeapRecursion {
  /** So many calls take a small part of the usual stack, and are faster there. */
  private static final int LIMIT = 1000;

  private static final Type STACK = Type.Basic.ARRAY;
  private static final Value EMPTY = Primitive.UNUSED.of(STACK, List.of());

  private final Method method;
  private final IdentityHashMap<Block, Value> descents;
  private final Worklist worklist;

  /** The parameters that change on the way down, and so are stacked. */
  private final List<Local> stacked;

  private final List<Local> fixed;

  private HeapRecursion(Method method, IdentityHashMap<Block, Value> descents, Worklist worklist) {
    this.method = method;
    this.descents = descents;
    this.worklist = worklist;
    List<Local> parameters = method.parameters();
    this.fixed =
        parameters.stream()
            .filter(
                each ->
                    descents.values().stream()
                        .allMatch(call -> call.part(parameters.indexOf(each)).equals(each)))
            .toList();
    this.stacked = parameters.stream().filter(each -> !fixed.contains(each)).toList();
  }

  static Program unstack(Program program) {
    Worklist worklist = new Worklist(program);
    Effects effects = new Effects(program);
    return worklist.changeOld(
        method -> {
          if (!Copies.isSmall(method) || method.hole().isPresent()) {
            return method;
          }
          IdentityHashMap<Block, Value> descents = Descents.of(method, effects.canThrow(method));
          return descents.isEmpty()
              ? method
              : new HeapRecursion(method, descents, worklist).entry();
        });
  }

  private Method entry() {
    Label counting = label(Label.Role.SPECIALISATION, "From");
    Label down = label(Label.Role.PART, "Down");
    Label up = label(Label.Role.PART, "Up");
    Label step = label(Label.Role.PART, "Step");
    worklist.add(counting(counting, down));
    worklist.add(down(down, up));
    worklist.add(up(up, step));
    worklist.add(step(step));
    return method.with(
        new Block.Return(new Value.Call(counting, with(method.parameters(), new Value.Index(0)))));
  }

  private Label label(Label.Role role, String suffix) {
    Label own = method.label();
    return new Label(role, own.operator(), worklist.name(own.name() + suffix), own.result());
  }

  private Method counting(Label label, Label down) {
    Local depth = new Local("depth", Type.Basic.INDEX);
    Value deeper = Primitive.ADD.of(depth, new Value.Index(1));
    Block counted =
        change(
                method.body(),
                (statement, call) ->
                    replace(statement, call, new Value.Call(label, with(call.parts(), deeper))))
            .rewrite(
                block ->
                    block instanceof Block.Continue jump
                        ? new Block.Continue(jump.cell(), with(jump.arguments(), depth))
                        : block);
    Block onHeap = new Block.Return(new Value.Call(down, with(method.parameters(), EMPTY)));
    Value isDeep = Primitive.SAME.of(Type.Basic.BOOLEAN, List.of(depth, new Value.Index(LIMIT)));
    Block body =
        counted instanceof Block.Loop loop
            ? new Block.Loop(loop.hole(), new Block.If(isDeep, onHeap, loop.body()))
            : new Block.If(isDeep, onHeap, counted);
    return new Method(label, "", with(method.parameters(), depth), body);
  }

  private Method down(Label label, Label up) {
    Local stack = new Local("stack", STACK);
    Value last = new Value.Call(method.label(), List.copyOf(method.parameters()));
    Block end = new Block.Return(new Value.Call(up, with(with(fixed, stack), last)));
    Value pushed = Primitive.ARRAY.of(STACK, with(stacked, stack));
    Block body =
        ways(
                method.body(),
                end,
                (statement, call) ->
                    new Block.Continue(Optional.empty(), with(call.parts(), pushed)))
            .rewrite(
                block ->
                    block instanceof Try || block instanceof Block.Rule
                        ? block.next().get(0)
                        : block);
    String comment = "Goes down a long chain, with a stack in the heap.";
    return new Method(
        label, comment, with(method.parameters(), stack), new Block.Loop(Optional.empty(), body));
  }

  private Method up(Label label, Label step) {
    Local stack = new Local("stack", STACK);
    Local below = new Local("below", label.result());
    List<Value> arguments = new ArrayList<>();
    for (Local each : method.parameters()) {
      arguments.add(
          fixed.contains(each) ? each : element(stack, stacked.indexOf(each), each.type()));
    }
    Value result = new Value.Call(step, with(arguments, below));
    Block body =
        new Block.If(
            Primitive.SAME.of(Type.Basic.BOOLEAN, List.of(stack, EMPTY)),
            new Block.Return(below),
            new Block.Continue(
                Optional.empty(),
                with(with(fixed, element(stack, stacked.size(), STACK)), result)));
    return new Method(
        label, "", with(with(fixed, stack), below), new Block.Loop(Optional.empty(), body));
  }

  private Method step(Label label) {
    Local below = new Local("below", label.result());
    Block body =
        ways(
                method.body(),
                new Block.Unreachable(),
                (statement, call) -> replace(statement, call, below))
            .rewrite(block -> block instanceof Block.Continue jump ? method.asCall(jump) : block);
    return new Method(
        label,
        "Applies a rule, given the result of its recursive call.",
        with(method.parameters(), below),
        body);
  }

  private Block change(Block block, BiFunction<Block, Value, Block> change) {
    Value call = descents.get(block);
    return call != null
        ? change.apply(block, call)
        : block.map(value -> value, next -> change(next, change));
  }

  /** The ways to the descents, with one block in place of each other way. */
  private Block ways(Block block, Block other, BiFunction<Block, Value, Block> change) {
    Value call = descents.get(block);
    if (call != null) {
      return change.apply(block, call);
    } else if (block.all().noneMatch(descents::containsKey)) {
      return other;
    } else if (block instanceof Try attempt) {
      return new Try(attempt.scheme(), ways(attempt.body(), other, change), attempt.otherwise());
    }
    return block instanceof Block.Loop loop
        ? ways(loop.body(), other, change)
        : block.map(value -> value, next -> ways(next, other, change));
  }

  private static Block replace(Block statement, Value call, Value result) {
    return statement.map(
        value -> value.rewrite(own -> own.equals(call) ? result : own), next -> next);
  }

  private static Value element(Value array, int place, Type type) {
    return Primitive.ELEMENT.of(type, List.of(array, new Value.Index(place)));
  }

  private static <T> List<T> with(List<? extends T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
