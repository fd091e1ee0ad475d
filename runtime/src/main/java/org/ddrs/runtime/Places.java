package org.ddrs.runtime;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;

/**
 * Evaluates a numeral, {@code c1 + w1 * (c2 + w2 * (... x))}, as its term is walked from the root.
 * A place is one weight {@code w} with its digit {@code c}. Places are gathered in longs, and those
 * are merged in pairs, level by level, so that large numbers are only multiplied by others of their
 * size. Not for applications.
 */
public final class Places {
  /** The function {@code x -> weight * x + offset}. */
  private record Group(BigInteger weight, BigInteger offset) {}

  /** The value of an operand with more nodes than this is cached, in case the operand is shared. */
  private static final int COSTLY = 64;

  /** The instance for the whole term. Only there are {@link #visited} and {@link #known} used. */
  private final Places root;

  private long visited;

  /** The values of costly operands. Null if there are none, as in any numeral. */
  private IdentityHashMap<Node, Whole> known;

  /** The groups that are full, the outermost first. Null if there are none. */
  private List<Group> groups;

  private long weight = 1;
  private long offset;

  /** The value {@code x} at the end of the walk. */
  private Whole innermost;

  Places() {
    this.root = this;
  }

  private Places(Places root) {
    this.root = root;
  }

  /**
   * Gives a term its value.
   *
   * @param term a normal form
   * @return what it means
   * @throws ArithmeticException if it has an operator with no meaning
   */
  public static Whole valueOf(Object term) {
    Node node = (Node) term;
    Whole carried = Values.carried(node);
    return carried != null ? carried : Values.keep(node, compute(node));
  }

  private static Whole compute(Node term) {
    try {
      return new Places().walk(term);
    } catch (StackOverflowError e) {
      return DeepStack.retry(
          new Supplier<Whole>() {
            @Override
            public Whole get() {
              return new Places().walk(term);
            }
          });
    }
  }

  /**
   * Gives an operand its value, on the stack of the term that it is in.
   *
   * @param term a normal form
   * @return what it means
   */
  public Whole valueOfOperand(Object term) {
    long before = root.visited;
    Whole value = new Places(root).walk((Node) term);
    if (root.visited - before > COSTLY) {
      root.known = root.known == null ? new IdentityHashMap<>() : root.known;
      root.known.put((Node) term, value);
    }
    return value;
  }

  private Whole walk(Node term) {
    for (Node rest = term; rest != null; root.visited++) {
      Whole value = root.known == null ? null : root.known.get(rest);
      value = value == null ? Values.carried(rest) : value;
      rest = value == null ? rest.addTo(this) : end(value);
    }
    return around(innermost);
  }

  /**
   * Takes the next place.
   *
   * @param w what the rest is multiplied by
   * @param c what is added to that
   */
  public void add(long w, long c) {
    // The products stay below 2^62, so their sum with the offset fits.
    if (spareBits(weight, offset) + spareBits(w, c) < Long.SIZE + 2) {
      close();
    }
    offset += weight * c;
    weight *= w;
  }

  /**
   * Takes the next place.
   *
   * @param w what the rest is multiplied by
   * @param c what is added to that
   */
  public void add(Whole w, Whole c) {
    if (w.isSmall() && c.isSmall()) {
      add(w.small(), c.small());
    } else {
      close();
      groups.add(new Group(w.toBigInteger(), c.toBigInteger()));
    }
  }

  /**
   * Takes the same place several times.
   *
   * @param w what the rest is multiplied by
   * @param c what is added to that
   * @param times how often
   */
  public void repeat(Whole w, Whole c, int times) {
    if (w.compare(Whole.of(1)) == 0) {
      add(w, c.times(Whole.of(times)));
      return;
    }
    // Each round doubles the place: it becomes the function that applies the last one twice.
    Whole factor = w;
    Whole summand = c;
    for (int rest = times; rest > 0; rest /= 2) {
      if (rest % 2 == 1) {
        add(factor, summand);
      }
      if (rest > 1) {
        summand = summand.plus(factor.times(summand));
        factor = factor.times(factor);
      }
    }
  }

  /**
   * Takes the innermost value, {@code x}, which ends the walk.
   *
   * @param value the value
   * @return null, since no term is left
   */
  public Node end(Whole value) {
    innermost = value;
    return null;
  }

  private static int spareBits(long a, long b) {
    return Long.numberOfLeadingZeros(Math.abs(a) | Math.abs(b));
  }

  private void close() {
    groups = groups == null ? new ArrayList<>() : groups;
    if (weight != 1 || offset != 0) {
      groups.add(new Group(BigInteger.valueOf(weight), BigInteger.valueOf(offset)));
    }
    weight = 1;
    offset = 0;
  }

  Whole around(Whole x) {
    return groups == null
        ? x.times(Whole.of(weight)).plus(Whole.of(offset))
        : Whole.of(around(x.toBigInteger()));
  }

  BigInteger around(BigInteger x) {
    Warmup.largeNumbers();
    close();
    groups.add(new Group(BigInteger.ZERO, x));
    List<Group> level = groups;
    while (level.size() > 1) {
      level = merge(level);
    }
    return level.get(0).offset();
  }

  /** In one radix nearly all weights of a level are the same, and are multiplied just once. */
  private static List<Group> merge(List<Group> level) {
    List<Group> merged = new ArrayList<>(level.size() / 2 + 1);
    for (int i = 0; i + 1 < level.size(); i += 2) {
      Group outer = level.get(i);
      Group inner = level.get(i + 1);
      boolean repeats =
          i > 0
              && outer.weight().equals(level.get(i - 2).weight())
              && inner.weight().equals(level.get(i - 1).weight());
      merged.add(
          new Group(
              repeats ? merged.get(i / 2 - 1).weight() : scale(outer.weight(), inner.weight()),
              scale(outer.weight(), inner.offset()).add(outer.offset())));
    }
    if (level.size() % 2 == 1) {
      merged.add(level.get(level.size() - 1));
    }
    return merged;
  }

  /**
   * Multiplies, by a shift if the weight is a power of two. {@code BigInteger} does not do that.
   */
  static BigInteger scale(BigInteger weight, BigInteger value) {
    int shift = weight.getLowestSetBit();
    if (shift < 0 || weight.bitLength() > shift + 1) {
      return weight.multiply(value);
    }
    return weight.signum() > 0 ? value.shiftLeft(shift) : value.shiftLeft(shift).negate();
  }
}
