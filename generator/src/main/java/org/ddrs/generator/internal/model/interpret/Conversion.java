package org.ddrs.generator.internal.model.interpret;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;
import org.ddrs.runtime.LiteralType;

/** The {@link Calculator}'s conversions. A fraction is dropped, as by a cast in Java. */
final class Conversion {
  private static final Pattern INTEGER = Pattern.compile("[+-]?[0-9]++");
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?[0-9]++(\\.[0-9]++)?([eE][+-]?[0-9]{1,9})?");

  private Conversion() {}

  /** The caller checks that an integer fits its type. */
  static Object to(LiteralType type, Object value) {
    return switch (type) {
      case STRING -> value.toString();
      case CHAR -> character((BigInteger) value);
      case INT, LONG, BIG_INTEGER -> integer(value);
      case DOUBLE ->
          finite(
              Double.parseDouble(
                  value instanceof String text ? read(text, DECIMAL) : value.toString()));
      case BIG_DECIMAL -> decimal(value);
      case BOOLEAN, OBJECT -> throw new IllegalArgumentException(type.name());
    };
  }

  private static char character(BigInteger code) {
    if (code.signum() < 0 || code.bitLength() > Character.SIZE) {
      throw new ArithmeticException(Calculator.OVERFLOWS);
    }
    return (char) code.intValue();
  }

  private static BigInteger integer(Object value) {
    if (value instanceof Character character) {
      return BigInteger.valueOf(character);
    }
    if (value instanceof Double number) {
      return new BigDecimal(finite(number)).toBigInteger();
    }
    return value instanceof String text
        ? new BigInteger(read(text, INTEGER))
        : decimal(value).toBigInteger();
  }

  private static BigDecimal decimal(Object value) {
    if (value instanceof Double number) {
      return BigDecimal.valueOf(finite(number));
    }
    if (value instanceof String text) {
      return new BigDecimal(read(text, DECIMAL));
    }
    return value instanceof BigInteger number ? new BigDecimal(number) : (BigDecimal) value;
  }

  private static double finite(double number) {
    if (!Double.isFinite(number)) {
      throw new ArithmeticException(Calculator.OVERFLOWS);
    }
    return number;
  }

  private static String read(String text, Pattern form) {
    if (!form.matcher(text).matches()) {
      throw new ArithmeticException("is not a number");
    }
    return text;
  }
}
