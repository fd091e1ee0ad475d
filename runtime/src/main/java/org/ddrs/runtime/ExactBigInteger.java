package org.ddrs.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * The operations on {@code BigInteger} that are not always defined. Each method throws {@link
 * Undefined} where there is no result. Not for applications.
 */
public final class ExactBigInteger {

  private ExactBigInteger() {}

  /**
   * Divides.
   *
   * @param dividend the dividend
   * @param divisor the divisor
   * @return the quotient, rounded down
   */
  public static BigInteger divide(BigInteger dividend, BigInteger divisor) {
    BigInteger[] both = dividend.divideAndRemainder(nonZero(divisor));
    return both[1].signum() == -divisor.signum() ? both[0].subtract(BigInteger.ONE) : both[0];
  }

  /**
   * Divides, rounding down.
   *
   * @param dividend the dividend
   * @param divisor the divisor
   * @return the remainder, which has the sign of the divisor
   */
  public static BigInteger remainder(BigInteger dividend, BigInteger divisor) {
    BigInteger rest = rem(dividend, divisor);
    return rest.signum() == -divisor.signum() ? rest.add(divisor) : rest;
  }

  /**
   * Divides.
   *
   * @param dividend the dividend
   * @param divisor the divisor
   * @return the quotient, rounded towards zero
   */
  public static BigInteger quot(BigInteger dividend, BigInteger divisor) {
    return dividend.divide(nonZero(divisor));
  }

  /**
   * Divides, rounding towards zero.
   *
   * @param dividend the dividend
   * @param divisor the divisor
   * @return the remainder, which has the sign of the dividend
   */
  public static BigInteger rem(BigInteger dividend, BigInteger divisor) {
    return dividend.remainder(nonZero(divisor));
  }

  /**
   * Raises to a power.
   *
   * @param base the base
   * @param exponent the exponent
   * @return the power
   */
  public static BigInteger power(BigInteger base, BigInteger exponent) {
    if (bitsOfPower(base, exponent) == 0) {
      return exponent.signum() == 0 ? BigInteger.ONE : exponent.testBit(0) ? base : base.abs();
    }
    try {
      return base.pow(exponent.intValue());
    } catch (ArithmeticException e) {
      throw Undefined.overflows();
    }
  }

  /**
   * Shifts to the left.
   *
   * @param a an operand
   * @param count the number of places
   * @return the product with a power of two
   */
  public static BigInteger shiftLeft(BigInteger a, BigInteger count) {
    return bitsOfShift(a, count) == 0 ? a : a.shiftLeft(count.intValue());
  }

  /**
   * Shifts to the right.
   *
   * @param a an operand
   * @param count the number of places
   * @return the quotient by a power of two, rounded down
   */
  public static BigInteger shiftRight(BigInteger a, BigInteger count) {
    return a.shiftRight(places(count));
  }

  /**
   * Converts.
   *
   * @param value a value
   * @return the same number, without any fraction
   */
  public static BigInteger of(double value) {
    return new BigDecimal(ExactDouble.finite(value)).toBigInteger();
  }

  /**
   * Converts.
   *
   * @param value a value
   * @return the same number, without any fraction
   */
  public static BigInteger of(BigDecimal value) {
    try {
      return value.toBigInteger();
    } catch (ArithmeticException e) {
      throw Undefined.overflows();
    }
  }

  /**
   * Converts.
   *
   * @param value a value
   * @return the same number, without any fraction
   */
  public static BigInteger of(String value) {
    return new BigInteger(ExactString.number(value, false));
  }

  /** At least half the bits of a power, or 0 if it is -1, 0 or 1. It throws if there is none. */
  static long bitsOfPower(BigInteger base, BigInteger exponent) {
    if (exponent.signum() < 0) {
      throw Undefined.negativeExponent();
    }
    return fitting(Math.max(0, base.abs().bitLength() - 1L) * places(exponent));
  }

  /** The bits of a shifted number, or 0 if it stays as it is. It throws if there is none. */
  static long bitsOfShift(BigInteger a, BigInteger count) {
    long places = places(count);
    return a.signum() == 0 ? 0 : fitting(a.bitLength() + places);
  }

  private static long fitting(long bits) {
    if (bits >= Integer.MAX_VALUE) {
      throw Undefined.overflows();
    }
    return bits;
  }

  /** A count beyond {@code int} has the effect of the largest one. */
  private static int places(BigInteger count) {
    if (count.signum() < 0) {
      throw Undefined.negativeCount();
    }
    return count.bitLength() < Integer.SIZE ? count.intValue() : Integer.MAX_VALUE;
  }

  private static BigInteger nonZero(BigInteger divisor) {
    if (divisor.signum() == 0) {
      throw Undefined.dividesByZero();
    }
    return divisor;
  }
}
