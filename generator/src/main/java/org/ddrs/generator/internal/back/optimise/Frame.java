package org.ddrs.generator.internal.back.optimise;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps the locals of an operator's methods in one array. That is slower, and is for rules with
 * more variables than could be passed from one part of a method to the next.
 */
final class Frame {
  private final Local array = new Local("frame", Type.ARRAY);
  private final Map<Local, Integer> places = new HashMap<>();

  /** An equivalent block that finds in the frame what it does not declare itself. */
  Block rewrite(Block block) {
    List<Value> values = block.values().stream().map(this::rewrite).toList();
    List<Block> next = new ArrayList<>(block.next());
    next.replaceAll(this::rewrite);
    if (block instanceof Block.Let let) {
      return new Block.Store(array, place(let.local()), values.get(0), next.get(0));
    }
    if (block instanceof Block.Match match) {
      for (int i = 0; i < match.arms().size(); i++) {
        next.set(i, keep(match.arms().get(i).label(), next.get(i)));
      }
    }
    return block.with(values, next);
  }

  /** Opens the frame in front of a body. All blocks must have been rewritten by now. */
  Block around(Collection<Local> parameters, Block body) {
    Block opened = body;
    for (Local parameter : parameters) {
      opened = keep(parameter, opened);
    }
    return new Block.Let(array, new Value.Blank(places.size()), opened);
  }

  /** Stores a local if anything reads it from the frame. */
  private Block keep(Local local, Block rest) {
    return places.containsKey(local) ? new Block.Store(array, place(local), local, rest) : rest;
  }

  private Value rewrite(Value value) {
    if (!(value instanceof Local local)) {
      return value.with(value.parts().stream().map(this::rewrite).toList());
    }
    return local.type().equals(Type.METER) || local.type().equals(Type.ARRAY)
        ? local
        : new Value.Element(array, place(local), local.type());
  }

  private int place(Local local) {
    return places.computeIfAbsent(local, added -> places.size());
  }
}
