package org.ddrs.generator.internal.proof.sat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Arithmetic on small integers in unary: a number has a literal for "at least k", for each k from a
 * floor to a ceiling. One that does not reach the floor is minus infinity.
 *
 * <p>An unknown is exact. A result is a lower or an upper bound, since that needs half the clauses.
 * An upper bound that reaches the ceiling stands for infinity, and nothing is at least that.
 */
public final class Unary {
  /** Which way a result may err. */
  public enum Bound {
    LOWER,
    UPPER
  }

  /** A number of this arithmetic. Numbers compare by identity, which is enough to cache results. */
  public static final class Num {
    private final int[] bits;

    private Num(int[] bits) {
      this.bits = bits;
    }
  }

  private enum Operation {
    PLUS,
    TIMES,
    MAX
  }

  private record Result(Operation operation, Num left, Num right, Bound bound) {}

  private final Cnf cnf;
  private final int floor;
  private final int ceiling;
  private final Map<Integer, Num> constants = new HashMap<>();
  private final Map<Result, Num> results = new HashMap<>();
  private final Num zero;
  private final Num one;
  private final Num minusInfinity;

  /** The floor is at most 0, and the ceiling over 1. */
  public Unary(Cnf cnf, int floor, int ceiling) {
    this.cnf = cnf;
    this.floor = floor;
    this.ceiling = ceiling;
    this.zero = constant(0);
    this.one = constant(1);
    this.minusInfinity = constant(floor - 1);
  }

  /** Any value under the floor is minus infinity. */
  public Num constant(int value) {
    return constants.computeIfAbsent(
        Math.max(value, floor - 1), key -> number(k -> k <= key ? Cnf.TRUE : Cnf.FALSE));
  }

  /** An unknown from {@code low} to {@code high}; if it need not be finite, or minus infinity. */
  public Num unknown(int low, int high, boolean isFinite) {
    if (isFinite && low == high) {
      return constant(low);
    }
    int finite = isFinite ? Cnf.TRUE : cnf.variable();
    Num number = number(k -> k <= low ? finite : k <= high ? cnf.variable() : Cnf.FALSE);
    for (int k = low + 1; k <= high; k++) {
      cnf.require(-atLeast(number, k), atLeast(number, k - 1));
    }
    return number;
  }

  /** The value of an unknown in the model; empty for minus infinity. */
  public OptionalInt value(Num unknown) {
    return IntStream.rangeClosed(floor, ceiling).filter(k -> cnf.isTrue(atLeast(unknown, k))).max();
  }

  /** The literal for "at least k". For k under the floor, it says that the number is finite. */
  public int atLeast(Num number, int k) {
    return k > ceiling ? Cnf.FALSE : number.bits[Math.max(k, floor) - floor];
  }

  public Num plus(Num a, Num b, Bound bound) {
    if (a.equals(zero) || b.equals(minusInfinity)) {
      return b;
    }
    if (b.equals(zero) || a.equals(minusInfinity)) {
      return a;
    }
    return result(
        new Result(Operation.PLUS, a, b, bound),
        k -> bound == Bound.LOWER ? sumFromBelow(a, b, k) : sumFromAbove(a, b, k));
  }

  private int sumFromBelow(Num a, Num b, int k) {
    Cnf.Gate gate = cnf.gate().and(atLeast(a, floor));
    for (int i = floor; i <= ceiling; i++) {
      if (atLeast(a, i) != atLeast(a, i + 1)) {
        gate.and(atLeast(a, i + 1), atLeast(b, k - i));
      }
    }
    return gate.literal();
  }

  private int sumFromAbove(Num a, Num b, int k) {
    if (k == floor) {
      return -cnf.any(-atLeast(a, floor), -atLeast(b, floor));
    }
    Cnf.Gate gate =
        cnf.gate()
            .and(-atLeast(a, ceiling), -atLeast(b, floor))
            .and(-atLeast(a, floor), -atLeast(b, ceiling));
    for (int i = floor; i < ceiling; i++) {
      if (atLeast(a, i) != atLeast(a, i + 1) && k - i < ceiling) {
        gate.and(-atLeast(a, i), -atLeast(b, k - i));
      }
    }
    return -gate.literal();
  }

  /**
   * The factor must be an unknown that is not negative. For an upper bound, the other number must
   * not be negative either.
   */
  public Num times(Num factor, Num b, Bound bound) {
    if (factor.equals(zero) || b.equals(one)) {
      return factor;
    }
    if (b.equals(zero) || factor.equals(one)) {
      return b;
    }
    return result(
        new Result(Operation.TIMES, factor, b, bound),
        k ->
            bound == Bound.LOWER ? productFromBelow(factor, b, k) : productFromAbove(factor, b, k));
  }

  private int productFromBelow(Num factor, Num b, int k) {
    Cnf.Gate gate = cnf.gate().and(atLeast(factor, k > 0 ? 1 : 0));
    for (int i = 1; atLeast(factor, i) != Cnf.FALSE; i++) {
      gate.and(k > 0 ? atLeast(factor, i + 1) : -atLeast(factor, i), atLeast(b, share(k, i)));
    }
    return gate.literal();
  }

  private int productFromAbove(Num factor, Num b, int k) {
    if (k <= 0) {
      return Cnf.TRUE;
    }
    Cnf.Gate gate = cnf.gate();
    for (int i = 1; atLeast(factor, i) != Cnf.FALSE; i++) {
      gate.and(-atLeast(factor, i), -atLeast(b, share(k, i)));
    }
    return -gate.literal();
  }

  /** The quotient of k and {@code many}, rounded up. */
  private static int share(int k, int many) {
    return -Math.floorDiv(-k, many);
  }

  public Num max(Num a, Num b, Bound bound) {
    if (a.equals(minusInfinity) || b.equals(minusInfinity)) {
      return a.equals(minusInfinity) ? b : a;
    }
    return result(
        new Result(Operation.MAX, a, b, bound),
        k ->
            bound == Bound.LOWER
                ? cnf.any(atLeast(a, k), atLeast(b, k))
                : -cnf.all(-atLeast(a, k), -atLeast(b, k)));
  }

  /**
   * Adds to the gate that {@code lower >= upper + margin}, or that {@code upper} is minus infinity.
   */
  public void exceeds(Num lower, Num upper, int margin, Cnf.Gate gate) {
    gate.and(-atLeast(upper, ceiling));
    for (int k = floor; k < ceiling; k++) {
      gate.and(-atLeast(upper, k), atLeast(lower, k + margin));
    }
  }

  private Num result(Result key, IntUnaryOperator bit) {
    cnf.fuel().spend(5);
    return results.computeIfAbsent(key, unused -> number(bit));
  }

  private Num number(IntUnaryOperator bit) {
    int[] bits = new int[ceiling - floor + 1];
    Arrays.setAll(bits, i -> bit.applyAsInt(floor + i));
    return new Num(bits);
  }
}
