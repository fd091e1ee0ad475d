package org.ddrs.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/**
 * Arithmetic on {@code BigDecimal} that never rounds. A scale can overflow too. Each method throws
 * {@link Undefined} where there is no result. Not for applications.
 */
public final class ExactDecimal {

  private ExactDecimal() {}

  /**
   * Adds.
   *
   * @param a an operand
   * @param b another
   * @return the sum
   */
  public static BigDecimal add(BigDecimal a, BigDecimal b) {
    try {
      return a.add(b);
    } catch (ArithmeticException e) {
      throw Undefined.overflows();
    }
  }

  /**
   * Subtracts.
   *
   * @param a an operand
   * @param b another
   * @return the difference
   */
  public static BigDecimal subtract(BigDecimal a, BigDecimal b) {
    try {
      return a.subtract(b);
    } catch (ArithmeticException e) {
      throw Undefined.overflows();
    }
  }

  /**
   * Multiplies.
   *
   * @param a an operand
   * @param b another
   * @return the product
   */
  public static BigDecimal multiply(BigDecimal a, BigDecimal b) {
    try {
      return a.multiply(b);
    } catch (ArithmeticException e) {
      throw Undefined.overflows();
    }
  }

  /**
   * Divides.
   *
   * @param dividend the dividend
   * @param divisor the divisor
   * @return the exact quotient
   */
  public static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
    try {
      return dividend.divide(nonZero(divisor));
    } catch (ArithmeticException e) {
      throw new Undefined("has no exact decimal value");
    }
  }

  /**
   * Divides, rounding down.
   *
   * @param dividend the dividend
   * @param divisor the divisor
   * @return the remainder, which has the sign of the divisor
   */
  public static BigDecimal remainder(BigDecimal dividend, BigDecimal divisor) {
    BigDecimal rest = rem(dividend, divisor);
    return rest.signum() == -divisor.signum() ? add(rest, divisor) : rest;
  }

  /**
   * Divides, rounding towards zero.
   *
   * @param dividend the dividend
   * @param divisor the divisor
   * @return the remainder, which has the sign of the dividend
   */
  public static BigDecimal rem(BigDecimal dividend, BigDecimal divisor) {
    try {
      return dividend.remainder(nonZero(divisor));
    } catch (ArithmeticException e) {
      throw Undefined.overflows();
    }
  }

  /**
   * Raises to a power.
   *
   * @param base the base
   * @param exponent the exponent
   * @return the power
   */
  public static BigDecimal power(BigDecimal base, long exponent) {
    ExactBigInteger.bitsOfPower(base.unscaledValue(), BigInteger.valueOf(exponent));
    try {
      return base.pow(ExactInt.of(exponent));
    } catch (ArithmeticException e) {
      throw Undefined.overflows();
    }
  }

  /**
   * Rounds down.
   *
   * @param a an operand
   * @return an integer
   */
  public static BigDecimal floor(BigDecimal a) {
    try {
      return a.setScale(0, RoundingMode.FLOOR);
    } catch (ArithmeticException e) {
      throw Undefined.overflows();
    }
  }

  /**
   * Rounds up.
   *
   * @param a an operand
   * @return an integer
   */
  public static BigDecimal ceil(BigDecimal a) {
    try {
      return a.setScale(0, RoundingMode.CEILING);
    } catch (ArithmeticException e) {
      throw Undefined.overflows();
    }
  }

  /**
   * Converts.
   *
   * @param value a value
   * @return the decimal that is written alike
   */
  public static BigDecimal of(double value) {
    return BigDecimal.valueOf(ExactDouble.finite(value));
  }

  /**
   * Converts.
   *
   * @param value a value
   * @return the decimal that is written alike
   */
  public static BigDecimal of(String value) {
    return new BigDecimal(ExactString.number(value, true));
  }

  private static BigDecimal nonZero(BigDecimal divisor) {
    if (divisor.signum() == 0) {
      throw Undefined.dividesByZero();
    }
    return divisor;
  }
}
