package org.ddrs.runtime;

import java.math.BigInteger;
import java.util.Optional;

/** A Java type whose values can stand in a term. Not for applications. */
public enum LiteralType {
  /** Written between quotes. */
  STRING(String.class),
  /** Written in decimal. */
  LONG(Long.class),
  /** Written in decimal, of any size. */
  BIG_INTEGER(BigInteger.class);

  private final Class<?> boxed;

  LiteralType(Class<?> boxed) {
    this.boxed = boxed;
  }

  boolean has(Object value) {
    return boxed.isInstance(value);
  }

  /**
   * Converts a number, for a type other than {@link #STRING}.
   *
   * @param number any number
   * @return the value of this type that equals it, if there is one
   */
  public Optional<Object> of(BigInteger number) {
    if (this != LONG) {
      return Optional.of(number);
    }
    return number.bitLength() < Long.SIZE ? Optional.of(number.longValue()) : Optional.empty();
  }

  /**
   * Writes a value as it stands in a term.
   *
   * @param value a value of one of these types
   * @return its literal
   */
  public static String print(Object value) {
    return value instanceof String text ? Quotation.of(text) : value.toString();
  }

  /** Returns the name of the type in Java, and in a spec. */
  @Override
  public String toString() {
    return this == LONG ? "long" : boxed.getSimpleName();
  }
}
