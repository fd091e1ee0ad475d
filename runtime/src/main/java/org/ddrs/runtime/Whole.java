package org.ddrs.runtime;

import java.math.BigInteger;

/**
 * An integer in a computation, held in a {@code long} where it fits. Not for applications.
 *
 * <p>A large number times or plus a small one is kept as a lazy expression, which {@link Places}
 * evaluates on demand. So a numeral that is evaluated digit by digit does not take quadratic time.
 */
public final class Whole {
  private static final int DIGITS_IN_A_LONG = 18;
  private static final long TEN_TO_THOSE_DIGITS = 1_000_000_000_000_000_000L;

  /** A longer number is not written out in a message. */
  private static final int BITS_IN_A_MESSAGE = 200;

  /** If not null, the number is {@code weight * base + offset}. */
  private final Whole base;

  private final long weight;

  /** The number itself, if it has no base and is not big. */
  private final long offset;

  /** The number, if it is beyond {@code long}, or has a base and has been worked out. */
  private BigInteger big;

  /** An upper bound on the size of the number, in 64-bit words. */
  private final int words;

  private Whole(Whole base, long weight, long offset, BigInteger big) {
    this.base = base;
    this.weight = weight;
    this.offset = offset;
    this.big = big;
    this.words = 1 + (base != null ? base.words : big != null ? big.bitLength() / Long.SIZE : 0);
  }

  /**
   * Takes a number.
   *
   * @param value the number
   * @return the same number
   */
  public static Whole of(long value) {
    return new Whole(null, 0, value, null);
  }

  /**
   * Takes a number.
   *
   * @param value the number
   * @return the same number
   */
  public static Whole of(BigInteger value) {
    if (value.bitLength() < Long.SIZE) {
      return of(value.longValue());
    }
    Warmup.largeNumbers();
    return new Whole(null, 0, 0, value);
  }

  /** Reads decimal digits, for which {@code BigInteger} takes quadratic time. */
  static Whole parse(String text, int start, int end) {
    Places places = new Places();
    int rest = end;
    for (; rest - start > DIGITS_IN_A_LONG; rest -= DIGITS_IN_A_LONG) {
      places.add(TEN_TO_THOSE_DIGITS, Long.parseLong(text, rest - DIGITS_IN_A_LONG, rest, 10));
    }
    return places.around(of(Long.parseLong(text, start, rest, 10)));
  }

  /** Whether {@link #small} has the number. False for a lazy expression, even if its value fits. */
  boolean isSmall() {
    return base == null && big == null;
  }

  long small() {
    return offset;
  }

  int words() {
    return words;
  }

  /**
   * Adds.
   *
   * @param other a number
   * @return the sum
   */
  public Whole plus(Whole other) {
    if (isSmall() && other.isSmall() && sumFits(offset, other.offset)) {
      return of(offset + other.offset);
    }
    if (isSmall() != other.isSmall()) {
      return isSmall() ? other.later(1, offset) : later(1, other.offset);
    }
    return of(toBigInteger().add(other.toBigInteger()));
  }

  /**
   * Subtracts.
   *
   * @param other a number
   * @return the difference
   */
  public Whole minus(Whole other) {
    return plus(other.negate());
  }

  /**
   * Changes the sign.
   *
   * @return the negated number
   */
  public Whole negate() {
    return times(of(-1));
  }

  /**
   * Multiplies.
   *
   * @param other a number
   * @return the product
   */
  public Whole times(Whole other) {
    if (isSmall() && other.isSmall() && productFits(offset, other.offset)) {
      return of(offset * other.offset);
    }
    if (isSmall() != other.isSmall()) {
      return isSmall() ? other.later(offset, 0) : later(other.offset, 0);
    }
    return of(toBigInteger().multiply(other.toBigInteger()));
  }

  /**
   * Raises to a power.
   *
   * @param exponent not negative
   * @return the power
   */
  public Whole pow(int exponent) {
    if (exponent <= 1) {
      return exponent == 0 ? of(1) : this;
    }
    Whole root = pow(exponent / 2);
    Whole square = root.times(root);
    return exponent % 2 == 0 ? square : square.times(this);
  }

  private Whole later(long factor, long summand) {
    return factor == 0 ? of(summand) : new Whole(this, factor, summand, null);
  }

  private static boolean sumFits(long a, long b) {
    return ((a ^ (a + b)) & (b ^ (a + b))) >= 0;
  }

  private static boolean productFits(long a, long b) {
    return Math.multiplyHigh(a, b) == (a * b) >> (Long.SIZE - 1);
  }

  /**
   * Works the number out.
   *
   * @return the same number
   */
  public BigInteger toBigInteger() {
    if (isSmall()) {
      return BigInteger.valueOf(offset);
    }
    if (big == null) {
      Places places = new Places();
      Whole inner = this;
      for (; inner.big == null; inner = inner.base) {
        places.add(inner.weight, inner.offset);
      }
      big = places.around(inner.big);
    }
    return big;
  }

  /**
   * Compares.
   *
   * @param other a number
   * @return less than, equal to or greater than zero, as this number is to the other
   */
  public int compare(Whole other) {
    return isSmall() && other.isSmall()
        ? Long.compare(offset, other.offset)
        : toBigInteger().compareTo(other.toBigInteger());
  }

  /** Returns the number as a message shows it. */
  @Override
  public String toString() {
    if (isSmall()) {
      return Long.toString(offset);
    }
    BigInteger value = toBigInteger();
    return value.bitLength() <= BITS_IN_A_MESSAGE
        ? value.toString()
        : Message.of(
            value.signum() < 0 ? "a negative" : "a", " number of ", value.bitLength(), " bits");
  }
}
