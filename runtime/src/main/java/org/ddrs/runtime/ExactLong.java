package org.ddrs.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Arithmetic on {@code long} that never wraps. Each method throws {@link Undefined} where there is
 * no result. Not for applications.
 */
public final class ExactLong {

  private ExactLong() {}

  /**
   * Adds.
   *
   * @param a an operand
   * @param b another
   * @return the sum
   */
  public static long add(long a, long b) {
    long sum = a + b;
    if (((a ^ sum) & (b ^ sum)) < 0) {
      throw Undefined.overflows();
    }
    return sum;
  }

  /**
   * Subtracts.
   *
   * @param a an operand
   * @param b another
   * @return the difference
   */
  public static long subtract(long a, long b) {
    long difference = a - b;
    if (((a ^ b) & (a ^ difference)) < 0) {
      throw Undefined.overflows();
    }
    return difference;
  }

  /**
   * Multiplies.
   *
   * @param a an operand
   * @param b another
   * @return the product
   */
  public static long multiply(long a, long b) {
    long product = a * b;
    if (Math.multiplyHigh(a, b) != product >> (Long.SIZE - 1)) {
      throw Undefined.overflows();
    }
    return product;
  }

  /**
   * Divides.
   *
   * @param dividend the dividend
   * @param divisor the divisor
   * @return the quotient, rounded down
   */
  public static long divide(long dividend, long divisor) {
    return divisor == -1 ? negate(dividend) : Math.floorDiv(dividend, nonZero(divisor));
  }

  /**
   * Divides, rounding down.
   *
   * @param dividend the dividend
   * @param divisor the divisor
   * @return the remainder, which has the sign of the divisor
   */
  public static long remainder(long dividend, long divisor) {
    return Math.floorMod(dividend, nonZero(divisor));
  }

  /**
   * Divides.
   *
   * @param dividend the dividend
   * @param divisor the divisor
   * @return the quotient, rounded towards zero
   */
  public static long quot(long dividend, long divisor) {
    return divisor == -1 ? negate(dividend) : dividend / nonZero(divisor);
  }

  /**
   * Divides, rounding towards zero.
   *
   * @param dividend the dividend
   * @param divisor the divisor
   * @return the remainder, which has the sign of the dividend
   */
  public static long rem(long dividend, long divisor) {
    return dividend % nonZero(divisor);
  }

  /**
   * Raises to a power.
   *
   * @param base the base
   * @param exponent the exponent
   * @return the power
   */
  public static long power(long base, long exponent) {
    if (exponent < 0) {
      throw Undefined.negativeExponent();
    }
    if (base >= -1 && base <= 1 && exponent > 0) {
      return exponent % 2 == 0 ? base * base : base;
    }
    long power = 1;
    for (long i = 0; i < exponent; i++) {
      power = multiply(power, base);
    }
    return power;
  }

  /**
   * Negates.
   *
   * @param a an operand
   * @return the opposite
   */
  public static long negate(long a) {
    return subtract(0, a);
  }

  /**
   * Drops the sign.
   *
   * @param a an operand
   * @return the absolute value
   */
  public static long abs(long a) {
    return a < 0 ? negate(a) : a;
  }

  /**
   * Finds common divisors.
   *
   * @param a an operand
   * @param b another
   * @return the greatest
   */
  public static long gcd(long a, long b) {
    long last = a;
    for (long next = b; next != 0; ) {
      long rest = last % next;
      last = next;
      next = rest;
    }
    return abs(last);
  }

  /**
   * Shifts to the left.
   *
   * @param a an operand
   * @param count the number of places
   * @return the product with a power of two
   */
  public static long shiftLeft(long a, long count) {
    long shifted = places(count) < Long.SIZE ? a << count : 0;
    if (shiftRight(shifted, count) != a) {
      throw Undefined.overflows();
    }
    return shifted;
  }

  /**
   * Shifts to the right.
   *
   * @param a an operand
   * @param count the number of places
   * @return the quotient by a power of two, rounded down
   */
  public static long shiftRight(long a, long count) {
    return a >> Math.min(places(count), Long.SIZE - 1);
  }

  /**
   * Shifts to the right, and shifts zeros in.
   *
   * @param a an operand
   * @param count the number of places
   * @return the bits that are left
   */
  public static long shiftRightUnsigned(long a, long count) {
    return places(count) < Long.SIZE ? a >>> count : 0;
  }

  /**
   * Converts.
   *
   * @param value a value
   * @return the same number, without any fraction
   */
  public static long of(double value) {
    if (!(value >= -0x1p63 && value < 0x1p63)) {
      throw Undefined.overflows();
    }
    return (long) value;
  }

  /**
   * Converts.
   *
   * @param value a value
   * @return the same number, without any fraction
   */
  public static long of(BigInteger value) {
    if (value.bitLength() >= Long.SIZE) {
      throw Undefined.overflows();
    }
    return value.longValue();
  }

  /**
   * Converts.
   *
   * @param value a value
   * @return the same number, without any fraction
   */
  public static long of(BigDecimal value) {
    return of(ExactBigInteger.of(value));
  }

  /**
   * Converts.
   *
   * @param value a value
   * @return the same number, without any fraction
   */
  public static long of(String value) {
    return of(ExactBigInteger.of(value));
  }

  private static long nonZero(long divisor) {
    if (divisor == 0) {
      throw Undefined.dividesByZero();
    }
    return divisor;
  }

  static long places(long count) {
    if (count < 0) {
      throw Undefined.negativeCount();
    }
    return count;
  }
}
