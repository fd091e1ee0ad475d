package org.ddrs.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Arithmetic on {@code int} that never wraps. Each method throws {@link Undefined} where there is
 * no result. Not for applications.
 */
public final class ExactInt {

  private ExactInt() {}

  /**
   * Adds.
   *
   * @param a an operand
   * @param b another
   * @return the sum
   */
  public static int add(int a, int b) {
    return of((long) a + b);
  }

  /**
   * Subtracts.
   *
   * @param a an operand
   * @param b another
   * @return the difference
   */
  public static int subtract(int a, int b) {
    return of((long) a - b);
  }

  /**
   * Multiplies.
   *
   * @param a an operand
   * @param b another
   * @return the product
   */
  public static int multiply(int a, int b) {
    return of((long) a * b);
  }

  /**
   * Divides.
   *
   * @param dividend the dividend
   * @param divisor the divisor
   * @return the quotient, rounded down
   */
  public static int divide(int dividend, int divisor) {
    return of(ExactLong.divide(dividend, divisor));
  }

  /**
   * Divides, rounding down.
   *
   * @param dividend the dividend
   * @param divisor the divisor
   * @return the remainder, which has the sign of the divisor
   */
  public static int remainder(int dividend, int divisor) {
    return (int) ExactLong.remainder(dividend, divisor);
  }

  /**
   * Divides.
   *
   * @param dividend the dividend
   * @param divisor the divisor
   * @return the quotient, rounded towards zero
   */
  public static int quot(int dividend, int divisor) {
    return of(ExactLong.quot(dividend, divisor));
  }

  /**
   * Divides, rounding towards zero.
   *
   * @param dividend the dividend
   * @param divisor the divisor
   * @return the remainder, which has the sign of the dividend
   */
  public static int rem(int dividend, int divisor) {
    return (int) ExactLong.rem(dividend, divisor);
  }

  /**
   * Raises to a power.
   *
   * @param base the base
   * @param exponent the exponent
   * @return the power
   */
  public static int power(int base, int exponent) {
    return of(ExactLong.power(base, exponent));
  }

  /**
   * Negates.
   *
   * @param a an operand
   * @return the opposite
   */
  public static int negate(int a) {
    return subtract(0, a);
  }

  /**
   * Drops the sign.
   *
   * @param a an operand
   * @return the absolute value
   */
  public static int abs(int a) {
    return a < 0 ? negate(a) : a;
  }

  /**
   * Finds common divisors.
   *
   * @param a an operand
   * @param b another
   * @return the greatest
   */
  public static int gcd(int a, int b) {
    return of(ExactLong.gcd(a, b));
  }

  /**
   * Shifts to the left.
   *
   * @param a an operand
   * @param count the number of places
   * @return the product with a power of two
   */
  public static int shiftLeft(int a, int count) {
    return of(ExactLong.shiftLeft(a, count));
  }

  /**
   * Shifts to the right.
   *
   * @param a an operand
   * @param count the number of places
   * @return the quotient by a power of two, rounded down
   */
  public static int shiftRight(int a, int count) {
    return (int) ExactLong.shiftRight(a, count);
  }

  /**
   * Shifts to the right, and shifts zeros in.
   *
   * @param a an operand
   * @param count the number of places
   * @return the bits that are left
   */
  public static int shiftRightUnsigned(int a, int count) {
    return ExactLong.places(count) < Integer.SIZE ? a >>> count : 0;
  }

  /**
   * Converts.
   *
   * @param value a value
   * @return the same number, without any fraction
   */
  public static int of(long value) {
    if (value != (int) value) {
      throw Undefined.overflows();
    }
    return (int) value;
  }

  /**
   * Converts.
   *
   * @param value a value
   * @return the same number, without any fraction
   */
  public static int of(double value) {
    return of(ExactLong.of(value));
  }

  /**
   * Converts.
   *
   * @param value a value
   * @return the same number, without any fraction
   */
  public static int of(BigInteger value) {
    return of(ExactLong.of(value));
  }

  /**
   * Converts.
   *
   * @param value a value
   * @return the same number, without any fraction
   */
  public static int of(BigDecimal value) {
    return of(ExactLong.of(value));
  }

  /**
   * Converts.
   *
   * @param value a value
   * @return the same number, without any fraction
   */
  public static int of(String value) {
    return of(ExactLong.of(value));
  }

  /**
   * Converts.
   *
   * @param value a value
   * @return the character with this code
   */
  public static char toChar(long value) {
    if (value != (char) value) {
      throw Undefined.overflows();
    }
    return (char) value;
  }
}
