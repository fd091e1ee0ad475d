package org.ddrs.generator.internal.model.interpret;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Builtin;

/** The {@link Calculator}'s operations on characters and strings, which are Java's. */
final class TextOperations {
  private TextOperations() {}

  static Object onChars(Builtin builtin, char a, char b) {
    return switch (builtin) {
      case MIN -> a < b ? a : b;
      case MAX -> a > b ? a : b;
      case TO_UPPER_CASE -> Character.toUpperCase(a);
      case TO_LOWER_CASE -> Character.toLowerCase(a);
      case IS_DIGIT -> Character.isDigit(a);
      case IS_LETTER -> Character.isLetter(a);
      case IS_WHITESPACE -> Character.isWhitespace(a);
      default -> throw new IllegalArgumentException(builtin.name());
    };
  }

  static Object onStrings(Builtin builtin, List<Object> values, Fuel fuel) {
    String a = (String) values.get(0);
    IntFunction<String> text = i -> (String) values.get(i);
    IntFunction<Integer> number = i -> ((BigInteger) values.get(i)).intValue();
    return switch (builtin) {
      case CONCATENATE -> a + text.apply(1);
      case LENGTH -> a.length();
      case IS_EMPTY -> a.isEmpty();
      case CHAR_AT -> substring(a, number.apply(1), number.apply(1) + 1L).charAt(0);
      case SUBSTRING ->
          substring(a, number.apply(1), values.size() > 2 ? number.apply(2) : a.length());
      case INDEX_OF -> a.indexOf(text.apply(1));
      case LAST_INDEX_OF -> a.lastIndexOf(text.apply(1));
      case CONTAINS -> a.contains(text.apply(1));
      case STARTS_WITH -> a.startsWith(text.apply(1));
      case ENDS_WITH -> a.endsWith(text.apply(1));
      case REPLACE -> replace(a, text.apply(1), text.apply(2), fuel);
      case REPEAT -> repeat(a, number.apply(1), fuel);
      case TO_UPPER_CASE -> a.toUpperCase(Locale.ROOT);
      case TO_LOWER_CASE -> a.toLowerCase(Locale.ROOT);
      case TRIM -> a.trim();
      case STRIP -> a.strip();
      default -> throw new IllegalArgumentException(builtin.name());
    };
  }

  private static String substring(String text, int start, long end) {
    if (start < 0 || end < start || end > text.length()) {
      throw new ArithmeticException("is outside the string");
    }
    return text.substring(start, (int) end);
  }

  private static String replace(String text, String old, String replacement, Fuel fuel) {
    long places =
        old.isEmpty()
            ? text.length() + 1L
            : (text.length() - text.replace(old, "").length()) / old.length();
    reserve(text.length() + places * (replacement.length() - old.length()), fuel);
    return text.replace(old, replacement);
  }

  private static String repeat(String text, int count, Fuel fuel) {
    if (count < 0) {
      throw new ArithmeticException("has a negative count");
    }
    reserve((long) text.length() * count, fuel);
    return text.repeat(count);
  }

  /** Refuses or pays for a string before it is built. */
  private static void reserve(long length, Fuel fuel) {
    if (length > Integer.MAX_VALUE / 2) {
      throw new ArithmeticException(Calculator.OVERFLOWS);
    }
    fuel.spend(length / 4);
  }
}
