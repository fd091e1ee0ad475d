package org.ddrs.runtime;

import java.math.BigInteger;

/**
 * Arithmetic in a {@code long}, in which one bit pattern stands for "does not fit". That spreads to
 * every result, so a whole formula needs one test at its end. Not for applications.
 */
public final class Small {
  /** Stands for a number that does not fit, or is not known. */
  public static final long NONE = Long.MIN_VALUE;

  private Small() {}

  /**
   * Takes a number.
   *
   * @param value the number
   * @return the same number, or {@link #NONE}
   */
  public static long of(BigInteger value) {
    return value.bitLength() < Long.SIZE ? value.longValue() : NONE;
  }

  /**
   * Adds.
   *
   * @param a a number, or {@link #NONE}
   * @param b another
   * @return the sum, or {@link #NONE}
   */
  public static long plus(long a, long b) {
    long sum = a + b;
    return a == NONE || b == NONE || ((a ^ sum) & (b ^ sum)) < 0 ? NONE : sum;
  }

  /**
   * Subtracts.
   *
   * @param a a number, or {@link #NONE}
   * @param b another
   * @return the difference, or {@link #NONE}
   */
  public static long minus(long a, long b) {
    return plus(a, negate(b));
  }

  /**
   * Changes the sign.
   *
   * @param a a number, or {@link #NONE}, which is its own negation
   * @return the negated number, or {@link #NONE}
   */
  public static long negate(long a) {
    return -a;
  }

  /**
   * Multiplies.
   *
   * @param a a number, or {@link #NONE}
   * @param b another
   * @return the product, or {@link #NONE}
   */
  public static long times(long a, long b) {
    long product = a * b;
    return a == NONE || b == NONE || Math.multiplyHigh(a, b) != product >> (Long.SIZE - 1)
        ? NONE
        : product;
  }

  /**
   * Raises to a power.
   *
   * @param a a number, or {@link #NONE}
   * @param exponent not negative
   * @return the power, or {@link #NONE}
   */
  public static long pow(long a, int exponent) {
    if (exponent <= 1) {
      return exponent == 0 ? 1 : a;
    }
    long root = pow(a, exponent / 2);
    long square = times(root, root);
    return exponent % 2 == 0 ? square : times(square, a);
  }

  /**
   * Applies {@code x -> weight * x + offset} again and again, in bounded time.
   *
   * @param weight a number, or {@link #NONE}
   * @param offset another
   * @param times how often
   * @param start the first {@code x}, or {@link #NONE}
   * @return the last {@code x}, or {@link #NONE}
   */
  public static long repeat(long weight, long offset, int times, long start) {
    if (weight == 1) {
      return plus(start, times(offset, times));
    }
    long value = times < Long.SIZE ? start : NONE;
    for (int done = 0; done < times && value != NONE; done++) {
      value = plus(times(weight, value), offset);
    }
    return value;
  }
}
