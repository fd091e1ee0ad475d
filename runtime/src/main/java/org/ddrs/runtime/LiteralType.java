package org.ddrs.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;

/** A Java type whose values can stand in a term. Not for applications. */
public enum LiteralType {
  /** Written between quotes. */
  STRING(String.class),
  /** Written in decimal. */
  LONG(Long.class),
  /** Written in decimal, of any size. */
  BIG_INTEGER(BigInteger.class),
  /** Written {@code true} or {@code false}. */
  BOOLEAN(Boolean.class),
  /** Written in decimal. */
  INT(Integer.class),
  /** Written as in Java, or as {@code NaN}, {@code Infinity} or {@code -Infinity}. */
  DOUBLE(Double.class),
  /** Written between single quotes. */
  CHAR(Character.class),
  /** Written in decimal, with any fraction and exponent, which give it its scale. */
  BIG_DECIMAL(BigDecimal.class),
  /** A class that the spec names. Its values are printed by {@code toString}, and never read. */
  OBJECT(Object.class);

  /** Boxing initialises classes of the JDK, which must not wait for a full stack. */
  @SuppressWarnings("UnusedVariable")
  private static final Object[] FIRST_BOXES = {0, 0L, 0.0, '0', false};

  final Class<?> boxed;

  LiteralType(Class<?> boxed) {
    this.boxed = boxed;
  }

  boolean isPrimitive() {
    return this == LONG || this == BOOLEAN || this == INT || this == DOUBLE || this == CHAR;
  }

  boolean isInteger() {
    return this == INT || this == LONG || this == BIG_INTEGER;
  }

  /**
   * Whether a {@link Literal} of this shape can stand for a value of this type, if it is in range.
   */
  boolean reads(LiteralType shape) {
    boolean isFractional = this == DOUBLE || this == BIG_DECIMAL;
    return this == shape
        || (shape == BIG_INTEGER && (isInteger() || isFractional))
        || (shape == BIG_DECIMAL && isFractional);
  }

  /** The shape of the {@link Literal} that a value of this type is printed as. */
  LiteralType shapeOf(Object value) {
    if (isInteger() || (this == BIG_DECIMAL && ((BigDecimal) value).scale() == 0)) {
      return BIG_INTEGER;
    }
    return this == DOUBLE && Double.isFinite((Double) value) ? BIG_DECIMAL : this;
  }

  /**
   * Converts an integer.
   *
   * @param number any number
   * @return the value of this type that equals it, or the nearest double, if there is one
   */
  public Optional<Object> of(BigInteger number) {
    if (this == BIG_INTEGER || this == BIG_DECIMAL) {
      return Optional.of(this == BIG_INTEGER ? number : new BigDecimal(number));
    }
    if (this == DOUBLE && Double.isFinite(number.doubleValue())) {
      return Optional.of(number.doubleValue());
    }
    if (this == INT && number.bitLength() < Integer.SIZE) {
      return Optional.of(number.intValue());
    }
    return this == LONG && number.bitLength() < Long.SIZE
        ? Optional.of(number.longValue())
        : Optional.empty();
  }

  /**
   * Puts two values of one type in the term order. That is their natural order if they have one.
   * Values that it leaves tied but are not equal, as 2.0 and 2.00, go by their text.
   *
   * @param left a value
   * @param right another
   * @return -1, 0 or 1
   */
  public static int compare(Object left, Object right) {
    if (left.equals(right)) {
      return 0;
    }
    Class<?> one = classOf(left);
    Class<?> other = classOf(right);
    int order = one == other ? 0 : one.getName().compareTo(other.getName());
    if (order == 0 && left instanceof Comparable<?>) {
      @SuppressWarnings("unchecked") // Both have the same class.
      Comparable<Object> natural = (Comparable<Object>) left;
      order = natural.compareTo(right);
    }
    return Integer.signum(order != 0 ? order : left.toString().compareTo(right.toString()));
  }

  /** A constant of an enum has a class of its own if it has a body. */
  private static Class<?> classOf(Object value) {
    return value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
  }

  /**
   * Writes a value as it stands in a term.
   *
   * @param value a value of one of these types
   * @return its literal
   */
  public static String print(Object value) {
    if (value instanceof Character character) {
      return Quotation.of(character.toString(), '\'');
    }
    return value instanceof String text ? Quotation.of(text, '"') : value.toString();
  }

  /** Returns the name of the type in Java, and in a spec. */
  @Override
  public String toString() {
    return isPrimitive() ? name().toLowerCase(Locale.ROOT) : boxed.getSimpleName();
  }
}
