package org.ddrs.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Arithmetic on {@code double} in which finite operands give no infinity and no NaN. Each method
 * throws {@link Undefined} where there is no result. Not for applications.
 */
public final class ExactDouble {

  private ExactDouble() {}

  /**
   * Adds.
   *
   * @param a an operand
   * @param b another
   * @return the sum
   */
  public static double add(double a, double b) {
    return checked(a + b, a, b);
  }

  /**
   * Subtracts.
   *
   * @param a an operand
   * @param b another
   * @return the difference
   */
  public static double subtract(double a, double b) {
    return checked(a - b, a, b);
  }

  /**
   * Multiplies.
   *
   * @param a an operand
   * @param b another
   * @return the product
   */
  public static double multiply(double a, double b) {
    return checked(a * b, a, b);
  }

  /**
   * Divides.
   *
   * @param dividend the dividend
   * @param divisor the divisor
   * @return the quotient
   */
  public static double divide(double dividend, double divisor) {
    return checked(dividend / nonZero(divisor), dividend, divisor);
  }

  /**
   * Divides, rounding down.
   *
   * @param dividend the dividend
   * @param divisor the divisor
   * @return the remainder, which has the sign of the divisor
   */
  public static double remainder(double dividend, double divisor) {
    double rest = rem(dividend, divisor);
    return rest != 0 && (rest < 0) != (divisor < 0) ? rest + divisor : rest;
  }

  /**
   * Divides, rounding towards zero.
   *
   * @param dividend the dividend
   * @param divisor the divisor
   * @return the remainder, which has the sign of the dividend
   */
  public static double rem(double dividend, double divisor) {
    return dividend % nonZero(divisor);
  }

  /**
   * Raises to a power.
   *
   * @param base the base
   * @param exponent the exponent
   * @return the power
   */
  public static double power(double base, double exponent) {
    return checked(StrictMath.pow(base, exponent), base, exponent);
  }

  /**
   * Takes a square root.
   *
   * @param a an operand
   * @return the root
   */
  public static double sqrt(double a) {
    return checked(Math.sqrt(a), a, a);
  }

  /**
   * Takes the sign.
   *
   * @param a an operand
   * @return -1, 0 or 1
   */
  public static int signum(double a) {
    if (Double.isNaN(a)) {
      throw noInteger();
    }
    return (int) Math.signum(a);
  }

  /**
   * Rounds.
   *
   * @param a an operand
   * @return the nearest integer, or the greater of two
   */
  public static long round(double a) {
    if (!(a >= -0x1p63 && a < 0x1p63)) {
      throw noInteger();
    }
    return Math.round(a);
  }

  /**
   * Converts.
   *
   * @param value a value
   * @return the nearest double
   */
  public static double of(BigInteger value) {
    return finite(value.doubleValue());
  }

  /**
   * Converts.
   *
   * @param value a value
   * @return the nearest double
   */
  public static double of(BigDecimal value) {
    return finite(Double.parseDouble(value.toString()));
  }

  /**
   * Converts.
   *
   * @param value a value
   * @return the nearest double
   */
  public static double of(String value) {
    return finite(Double.parseDouble(ExactString.number(value, true)));
  }

  static double finite(double value) {
    if (!Double.isFinite(value)) {
      throw Undefined.overflows();
    }
    return value;
  }

  private static double checked(double result, double a, double b) {
    if (!Double.isFinite(result) && Double.isFinite(a) && Double.isFinite(b)) {
      throw Double.isNaN(result) ? Undefined.notANumber() : Undefined.overflows();
    }
    return result;
  }

  private static double nonZero(double divisor) {
    if (divisor == 0) {
      throw Undefined.dividesByZero();
    }
    return divisor;
  }

  private static Undefined noInteger() {
    return new Undefined("is no integer of its type");
  }
}
