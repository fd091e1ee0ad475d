package org.ddrs.generator.internal.back.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Cached;
import org.ddrs.generator.internal.back.ir.JoinPoint;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;

/**
 * Keeps the locals of a method in one array. That is slower, and is for rules with more variables
 * than could be passed from one part of a method to the next.
 */
final class Frame {
  private final Local array = new Local("frame", Type.Basic.ARRAY);
  private final Map<Local, Integer> places = new HashMap<>();

  private Frame() {}

  /** An equivalent method that reads no local but the frame, the meter and packed arguments. */
  static Method spill(Method method) {
    Frame frame = new Frame();
    UnaryOperator<Block> spill =
        body -> {
          Block stored = frame.keep(method.parameters(), frame.rewrite(body));
          Value length = new Value.Index(frame.places.size());
          return new Block.Let(
              frame.array, Primitive.BLANK.of(Type.Basic.ARRAY, List.of(length)), stored);
        };
    Block body = method.body();
    return method.with(
        body instanceof Block.Loop || body instanceof Cached
            ? body.map(value -> value, spill)
            : spill.apply(body));
  }

  private Block rewrite(Block block) {
    if (block instanceof Block.Join join) {
      return new Block.Join(bare(join.point()), rewrite(join.body()), rewrite(join.rest()));
    } else if (block instanceof Block.Jump jump) {
      return new Block.Jump(bare(jump.point()));
    }
    Block changed = block.map(value -> value.rewrite(this::load), this::rewrite);
    if (changed instanceof Block.Let let) {
      return new Block.Store(array, place(let.local()), let.value(), let.rest());
    }
    List<Block> next = new ArrayList<>(changed.next());
    for (int i = 0; i < next.size(); i++) {
      next.set(i, keep(block.declares(i), next.get(i)));
    }
    return changed.with(next);
  }

  /** The body of a join point finds its locals in the frame too. */
  private static JoinPoint bare(JoinPoint point) {
    return new JoinPoint(point.number(), List.of());
  }

  /** Stores those of some locals that anything reads from the frame. */
  private Block keep(List<Local> locals, Block rest) {
    Block block = rest;
    for (Local local : locals) {
      block =
          places.containsKey(local) ? new Block.Store(array, place(local), local, block) : block;
    }
    return block;
  }

  private Value load(Value value) {
    return value instanceof Local local
            && local.type() != Type.Basic.METER
            && local.type() != Type.Basic.ARRAY
        ? Primitive.ELEMENT.of(local.type(), List.of(array, new Value.Index(place(local))))
        : value;
  }

  private int place(Local local) {
    return places.computeIfAbsent(local, added -> places.size());
  }
}
