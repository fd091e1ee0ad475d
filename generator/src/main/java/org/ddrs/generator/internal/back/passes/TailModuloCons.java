package org.ddrs.generator.internal.back.passes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Hole;
import org.ddrs.generator.internal.back.ir.Layout;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Operator;

/**
 * Turns recursion below a constructor into a loop that builds its result from the root down. This
 * is known as tail recursion modulo cons.
 *
 * <pre>
 * return new cons(x, append(l, m))    becomes    link new cons(x, hole)
 *                                                continue(l, m)
 * </pre>
 *
 * <p>No caller sees a term before its hole is filled. The pass applies only if the loop must end.
 * Otherwise endless recursion would fill the heap, where it should overflow the stack and be
 * reported. Arguments after the hole are then evaluated before the recursion, so none may be able
 * to fail where something can throw.
 */
final class TailModuloCons {
  private TailModuloCons() {}

  static Program fillHoles(Program program) {
    Map<Operator, Layout.Fields> layouts = new HashMap<>();
    Effects effects = new Effects(program);
    Program changed =
        program.map(
            method -> {
              Optional<Hole> hole =
                  hole(method, program)
                      .filter(own -> ends(method, own))
                      .filter(own -> !effects.canThrow(method) || keepsOrder(method, own));
              hole.ifPresent(own -> open(own, layouts));
              return hole.map(own -> loop(method, own)).orElse(method);
            });
    return changed.withLayouts(layouts);
  }

  private static void open(Hole hole, Map<Operator, Layout.Fields> layouts) {
    Set<Integer> places = new TreeSet<>(Set.of(hole.place()));
    places.addAll(layouts.getOrDefault(hole.constructor(), new Layout.Fields(Set.of())).holes());
    layouts.put(hole.constructor(), new Layout.Fields(Collections.unmodifiableSet(places)));
  }

  /** The first place at which a result has its only recursive call. */
  private static Optional<Hole> hole(Method method, Program program) {
    for (Block.Return end : method.statements(Block.Return.class).toList()) {
      List<Value> calls =
          end.value().parts().stream().filter(p -> p.calls(method.label())).toList();
      if (end.value() instanceof Value.Construct term
          && calls.size() == 1
          && program.layout(term.constructor()) instanceof Layout.Fields) {
        return Optional.of(new Hole(term.constructor(), term.parts().indexOf(calls.get(0))));
      }
    }
    return Optional.empty();
  }

  /** The jump that a statement can become, if it returns a term with recursion in the hole. */
  private static Block jump(Block block, Method method, Hole hole) {
    if (block instanceof Block.Return end
        && end.value() instanceof Value.Construct term
        && term.constructor().equals(hole.constructor())
        && term.part(hole.place()).calls(method.label())) {
      Value call = term.part(hole.place());
      Value cell = term.with(hole.place(), Primitive.HOLE.of(call.type(), List.of()));
      return new Block.Continue(Optional.of(cell), call.parts());
    }
    return block;
  }

  private static Method loop(Method method, Hole hole) {
    Block body = method.body() instanceof Block.Loop loop ? loop.body() : method.body();
    return method.with(
        new Block.Loop(Optional.of(hole), body.rewrite(block -> jump(block, method, hole))));
  }

  private static boolean keepsOrder(Method method, Hole hole) {
    return method
        .statements(Block.Return.class)
        .filter(end -> jump(end, method, hole) instanceof Block.Continue)
        .flatMap(end -> end.value().parts().stream().skip(hole.place() + 1L))
        .noneMatch(Value::canFail);
  }

  /** Whether some arguments never grow in the loop, and one of them shrinks for each new cell. */
  private static boolean ends(Method method, Hole hole) {
    Set<Local> bounded = new HashSet<>(method.parameters());
    List<Set<Local>> shrinking = new ArrayList<>();
    Facts.visit(
        method,
        (block, facts) -> {
          if (jump(block, method, hole) instanceof Block.Continue jump) {
            Set<Local> smaller = new HashSet<>();
            for (int place = 0; place < jump.arguments().size(); place++) {
              Local parameter = method.parameters().get(place);
              Value next = jump.arguments().get(place);
              if (facts.isSame(next, parameter)) {
                continue;
              }
              smaller.add(parameter);
              if (!facts.root(next).equals(parameter)) {
                bounded.remove(parameter);
              }
            }
            jump.cell().ifPresent(cell -> shrinking.add(smaller));
          }
        });
    return shrinking.stream().noneMatch(smaller -> Collections.disjoint(smaller, bounded));
  }
}
