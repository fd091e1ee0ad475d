package org.ddrs.generator.internal.back.optimise;

import java.util.List;
import java.util.function.Function;

/**
 * An upper bound on the bytecode of a piece of code, and how deeply its source nests.
 *
 * <p>The figures allow for wide loads and stores, and for either rendering of a branch.
 */
record Size(int bytes, int depth) {
  private static final int LOAD = 4;
  private static final int INVOKE = 3;
  private static final int ALLOCATE = 7;
  private static final int ARM = 24;

  /** Storing an element with its boxing, or loading it with its cast. */
  private static final int ELEMENT = 10;

  private static final int LITERAL = 12;
  private static final int BRANCH = 48;

  /** A tail call that becomes a jump may pass each argument through a temporary. */
  private static final int MOVE = 12;

  static Size of(Value value) {
    return sum(own(value), 1, value.parts(), Size::of);
  }

  private static int own(Value value) {
    if (value instanceof Value.Construct || value instanceof Value.Literal) {
      return value instanceof Value.Literal ? LITERAL : ALLOCATE;
    } else if (value instanceof Value.Array || value instanceof Value.Blank) {
      return ELEMENT * (1 + value.parts().size());
    } else if (value instanceof Value.Element) {
      return ELEMENT;
    } else if (value instanceof Value.Field field && field.constructor().isWide()) {
      return INVOKE + ELEMENT;
    }
    return value.parts().isEmpty() ? LOAD : INVOKE;
  }

  static Size of(Block block) {
    boolean branches = block.next().size() > 1 || block instanceof Block.Match;
    int own = branches ? BRANCH + ARM * block.next().size() : 2 * LOAD;
    if (block instanceof Block.Match || block instanceof Block.Select) {
      // Its subject is computed anew for each test.
      own += Math.max(0, of(block.values().get(0)).bytes - LOAD - INVOKE) * block.next().size();
    }
    if (block instanceof Block.Return end
        && end.value() instanceof Value.Call call
        && call.method().role() != Method.Role.PART) {
      own += MOVE * call.parts().size();
    }
    own += block instanceof Block.Once ? BRANCH : 0;
    int values = block.values().stream().mapToInt(value -> of(value).bytes).sum();
    return sum(own + values, branches ? 1 : 0, block.next(), Size::of);
  }

  private static <T> Size sum(int bytes, int depth, List<T> parts, Function<T, Size> measure) {
    int total = bytes;
    int deepest = 0;
    for (T part : parts) {
      Size size = measure.apply(part);
      total += size.bytes;
      deepest = Math.max(deepest, size.depth);
    }
    return new Size(total, depth + deepest);
  }

  boolean fits(Size limit) {
    return bytes <= limit.bytes && depth <= limit.depth;
  }
}
