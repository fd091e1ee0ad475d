package org.ddrs.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Shows a term in bounded time and space, though sharing may make its text exponentially long. Of a
 * large term it shows the top, as calls of the operators' names, with dots for what is left out.
 */
final class Excerpt {
  /** A term is shown whole up to this size, which is roughly in characters. */
  private static final int WHOLE = 1000;

  /** The same for each part of a larger term. */
  private static final int PART = 100;

  private static final int LEVELS = 4;

  /** What an operator or a small value counts for. */
  private static final int SYMBOL = 5;

  private static final int BITS_IN_A_DIGIT = 3;
  private static final String DOTS = "...";

  private final StringBuilder text = new StringBuilder();

  private Excerpt() {}

  static String of(Node term) {
    Excerpt excerpt = new Excerpt();
    excerpt.append(term, WHOLE, LEVELS);
    return excerpt.text.toString();
  }

  private void append(Object argument, int room, int levels) {
    if (left(argument, room) >= 0) {
      Warmup.literal(argument);
      text.append(LiteralType.print(argument));
    } else if (argument instanceof Node term && levels > 0) {
      OperatorSyntax operator = term.operatorSyntax();
      text.append(operator.name()).append('(');
      int shown = 0;
      for (; shown < operator.arity && text.length() < WHOLE; shown++) {
        append(term.argument(shown), PART, levels - 1);
        text.append(shown < operator.arity - 1 ? ", " : "");
      }
      text.append(shown < operator.arity ? DOTS : "").append(')');
    } else {
      text.append(DOTS);
    }
  }

  /** The room that a term or value leaves. It stops looking once that is negative. */
  private static long left(Object argument, long room) {
    long left = room - SYMBOL;
    if (argument instanceof Node term) {
      for (int i = 0; i < term.operatorSyntax().arity && left >= 0; i++) {
        left = left(term.argument(i), left);
      }
      return left;
    }
    Object value = argument instanceof BigDecimal decimal ? decimal.unscaledValue() : argument;
    if (value instanceof BigInteger number) {
      return left - number.bitLength() / BITS_IN_A_DIGIT;
    }
    return value instanceof String string ? left - string.length() : left;
  }
}
