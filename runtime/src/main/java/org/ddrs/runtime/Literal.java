package org.ddrs.runtime;

import java.math.BigDecimal;

/**
 * A literal in the text of a term, before its type is known.
 *
 * @param shape {@code BIG_INTEGER} for digits alone; {@code BIG_DECIMAL} with a fraction or an
 *     exponent; {@code DOUBLE} for a double that is not finite; or else its only type
 * @param value a {@link Whole} for digits alone, the text of a decimal, or else its only value
 */
record Literal(LiteralType shape, Object value, int start, int end) {
  /** More than any exponent that leaves a scale in the range of an {@code int}. */
  private static final long HUGE = 1L << 40;

  /** The shape of the literal that a word is, or null. */
  static LiteralType shapeOfWord(String word) {
    if (word.equals("true") || word.equals("false")) {
      return LiteralType.BOOLEAN;
    }
    return word.equals("NaN") || word.equals("Infinity") ? LiteralType.DOUBLE : null;
  }

  boolean isInteger() {
    return shape == LiteralType.BIG_INTEGER;
  }

  /** An integer as an index. One beyond {@code long} saturates, and so fails any range check. */
  long index() {
    return ((Whole) value).isSmall() ? ((Whole) value).small() : Long.MAX_VALUE;
  }

  /** The literal that starts at a minus before this one, or null if there is none such. */
  Literal negated(int minus) {
    Object negative;
    if (value instanceof Whole whole) {
      negative = whole.negate();
    } else if (value instanceof Double special && !special.isNaN()) {
      negative = -special;
    } else {
      negative = shape == LiteralType.BIG_DECIMAL ? "-".concat((String) value) : null;
    }
    return negative == null ? null : new Literal(shape, negative, minus, end);
  }

  /** Its value in a type, or null if it has none there. */
  Object as(LiteralType type) {
    if (!type.reads(shape)) {
      return null;
    } else if (value instanceof Whole whole) {
      return type.of(whole.toBigInteger()).orElse(null);
    } else if (shape != LiteralType.BIG_DECIMAL) {
      return value;
    } else if (type == LiteralType.BIG_DECIMAL) {
      return decimal((String) value);
    }
    Double nearest = Double.valueOf((String) value);
    return nearest.isInfinite() ? null : nearest;
  }

  /** The constructor that takes a string would need quadratic time. */
  private static BigDecimal decimal(String text) {
    int mark = Math.max(text.indexOf('e'), text.indexOf('E'));
    int end = mark < 0 ? text.length() : mark;
    long exponent = 0;
    for (int i = end + 1; i < text.length(); i++) {
      if (Characters.isDigit(text.charAt(i))) {
        exponent = Math.min(HUGE, 10 * exponent + text.charAt(i) - '0');
      }
    }
    int point = text.indexOf('.');
    long places = point < 0 ? 0 : end - point - 1;
    long scale = text.startsWith("-", end + 1) ? places + exponent : places - exponent;
    if (scale != (int) scale) {
      return null;
    }
    boolean isNegative = text.startsWith("-");
    String digits = text.substring(isNegative ? 1 : 0, end).replace(".", "");
    Whole unscaled = Whole.parse(digits, 0, digits.length());
    return new BigDecimal((isNegative ? unscaled.negate() : unscaled).toBigInteger(), (int) scale);
  }
}
