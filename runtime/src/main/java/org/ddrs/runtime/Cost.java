package org.ddrs.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Charges a meter for an operation on strings or large numbers, before it runs. A step stands for a
 * word of 64 bits, or for 64 pairs of words where each meets each. Not for applications.
 */
public final class Cost {
  /** The characters, and the decimal digits, in a word. */
  private static final int CHARACTERS = 4;

  private static final int DIGITS = 19;
  private static final int PAIRS = 64;
  private static final int ASCII = 128;

  private Cost() {}

  /**
   * Pays for reading an operand once.
   *
   * @param <T> its type
   * @param value a value
   * @param meter pays before the work is done
   * @return the value
   */
  public static <T> T linear(T value, Meter meter) {
    charge(words(value), meter);
    return value;
  }

  /**
   * Pays for an operand of work that grows with its square.
   *
   * @param <T> its type
   * @param value a value
   * @param meter pays before the work is done
   * @return the value
   */
  public static <T> T quadratic(T value, Meter meter) {
    charge(product(words(value), words(value)), meter);
    return value;
  }

  /**
   * Pays for an operand that is read again for each of its digits.
   *
   * @param <T> its type
   * @param value a value
   * @param meter pays before the work is done
   * @return the value
   */
  public static <T> T digitByDigit(T value, Meter meter) {
    long words = words(value);
    charge(words + words * words, meter);
    return value;
  }

  /**
   * Pays for a change of case, in which each character beyond ASCII may cause a copy.
   *
   * @param text a string
   * @param meter pays before the work is done
   * @return the string
   */
  public static String caseChange(String text, Meter meter) {
    charge(words(text), meter);
    long special = 0;
    for (int i = 0; i < text.length(); i++) {
      special += text.charAt(i) < ASCII ? 0 : 1;
    }
    charge(special * words(text) / PAIRS, meter);
    return text;
  }

  /**
   * Multiplies.
   *
   * @param a an operand
   * @param b another
   * @param meter pays before the work is done
   * @return the product
   */
  public static BigInteger multiply(BigInteger a, BigInteger b, Meter meter) {
    charge(product(words(a), words(b)), meter);
    return a.multiply(b);
  }

  /**
   * Divides.
   *
   * @param dividend the dividend
   * @param divisor the divisor
   * @param meter pays before the work is done
   * @return the quotient, rounded down
   */
  public static BigInteger divide(BigInteger dividend, BigInteger divisor, Meter meter) {
    charge(product(words(dividend), words(divisor)), meter);
    return ExactBigInteger.divide(dividend, divisor);
  }

  /**
   * Divides, rounding down.
   *
   * @param dividend the dividend
   * @param divisor the divisor
   * @param meter pays before the work is done
   * @return the remainder, which has the sign of the divisor
   */
  public static BigInteger remainder(BigInteger dividend, BigInteger divisor, Meter meter) {
    charge(product(words(dividend), words(divisor)), meter);
    return ExactBigInteger.remainder(dividend, divisor);
  }

  /**
   * Divides.
   *
   * @param dividend the dividend
   * @param divisor the divisor
   * @param meter pays before the work is done
   * @return the quotient, rounded towards zero
   */
  public static BigInteger quot(BigInteger dividend, BigInteger divisor, Meter meter) {
    charge(product(words(dividend), words(divisor)), meter);
    return ExactBigInteger.quot(dividend, divisor);
  }

  /**
   * Divides, rounding towards zero.
   *
   * @param dividend the dividend
   * @param divisor the divisor
   * @param meter pays before the work is done
   * @return the remainder, which has the sign of the dividend
   */
  public static BigInteger rem(BigInteger dividend, BigInteger divisor, Meter meter) {
    charge(product(words(dividend), words(divisor)), meter);
    return ExactBigInteger.rem(dividend, divisor);
  }

  /**
   * Raises to a power.
   *
   * @param base the base
   * @param exponent the exponent
   * @param meter pays before the work is done
   * @return the power
   */
  public static BigInteger power(BigInteger base, BigInteger exponent, Meter meter) {
    chargePower(base, exponent, meter);
    return ExactBigInteger.power(base, exponent);
  }

  /**
   * Raises to a power.
   *
   * @param base the base
   * @param exponent the exponent
   * @param meter pays before the work is done
   * @return the power
   */
  public static BigDecimal power(BigDecimal base, long exponent, Meter meter) {
    chargePower(base.unscaledValue(), BigInteger.valueOf(exponent), meter);
    return ExactDecimal.power(base, exponent);
  }

  /**
   * Shifts to the left.
   *
   * @param a an operand
   * @param count the number of places
   * @param meter pays before the work is done
   * @return the product with a power of two
   */
  public static BigInteger shiftLeft(BigInteger a, BigInteger count, Meter meter) {
    // As for a power, so that no short term gives a number that takes long to print.
    long words = ExactBigInteger.bitsOfShift(a, count) / Long.SIZE;
    charge(product(words, Math.max(0, words - words(a))), meter);
    return ExactBigInteger.shiftLeft(a, count);
  }

  /**
   * Repeats.
   *
   * @param text a string
   * @param times how often
   * @param meter pays before the work is done
   * @return the copies, joined
   */
  public static String repeat(String text, int times, Meter meter) {
    charge(ExactString.repeatedLength(text, times) / CHARACTERS, meter);
    return text.repeat(times);
  }

  /**
   * Replaces each occurrence, from left to right.
   *
   * @param text a string
   * @param part what to look for
   * @param replacement what to put in its place
   * @param meter pays before the work is done
   * @return the changed string
   */
  public static String replace(String text, String part, String replacement, Meter meter) {
    chargeSearch(text, part, meter);
    charge(ExactString.replacedLength(text, part, replacement) / CHARACTERS, meter);
    return text.replace(part, replacement);
  }

  /**
   * Searches.
   *
   * @param text a string
   * @param part what to look for
   * @param meter pays before the work is done
   * @return the first position, or -1
   */
  public static int indexOf(String text, String part, Meter meter) {
    chargeSearch(text, part, meter);
    return text.indexOf(part);
  }

  /**
   * Searches.
   *
   * @param text a string
   * @param part what to look for
   * @param meter pays before the work is done
   * @return the last position, or -1
   */
  public static int lastIndexOf(String text, String part, Meter meter) {
    chargeSearch(text, part, meter);
    return text.lastIndexOf(part);
  }

  /**
   * Searches.
   *
   * @param text a string
   * @param part what to look for
   * @param meter pays before the work is done
   * @return whether it is found
   */
  public static boolean contains(String text, String part, Meter meter) {
    return indexOf(text, part, meter) >= 0;
  }

  /**
   * Compares two terms as {@link Meter#equal} does, or two values, and pays for the values too.
   *
   * @param left a term, a string or a large number
   * @param right another of its type
   * @param meter pays before the work is done
   * @return whether they are equal
   */
  public static boolean equal(Object left, Object right, Meter meter) {
    if (left instanceof Node term) {
      return MeteredEquality.holds(term, (Node) right, meter, true);
    }
    charge(Math.min(words(left), words(right)), meter);
    return left.equals(right);
  }

  private static void chargePower(BigInteger base, BigInteger exponent, Meter meter) {
    charge(words(base), meter);
    long words = ExactBigInteger.bitsOfPower(base, exponent) / Long.SIZE;
    charge(product(words, words), meter);
  }

  private static void chargeSearch(String text, String part, Meter meter) {
    charge(product(words(text), words(part)), meter);
  }

  private static long product(long words, long others) {
    return words + others + words * others / PAIRS;
  }

  /** A decimal counts with all the zeros that its scale stands for. */
  private static long words(Object value) {
    if (value instanceof BigDecimal decimal) {
      return words(decimal.unscaledValue()) + Math.abs((long) decimal.scale()) / DIGITS;
    }
    if (value instanceof BigInteger number) {
      return number.bitLength() / Long.SIZE;
    }
    return value instanceof String text ? text.length() / CHARACTERS : 0;
  }

  private static void charge(long steps, Meter meter) {
    if (steps > 0) {
      meter.charge(steps);
    }
  }
}
