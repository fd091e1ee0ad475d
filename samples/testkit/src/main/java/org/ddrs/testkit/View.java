package org.ddrs.testkit;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.stream.Stream;

/**
 * A generated normaliser for numbers.
 *
 * @param signed whether it has the integers, and not only the naturals
 * @param bits the size of operands that it multiplies quickly
 */
public record View(Class<?> normaliser, Numerals numerals, boolean signed, int bits) {
  public static View naturals(Class<?> normaliser, Numerals numerals, int bits) {
    return new View(normaliser, numerals, false, bits);
  }

  public static View integers(Class<?> normaliser, Numerals numerals, int bits) {
    return new View(normaliser, numerals, true, bits);
  }

  Object of(BigInteger value) {
    return call("parse", numerals.spell(value));
  }

  Object plus(Object x, Object y) {
    return call("plus", x, y);
  }

  Object times(Object x, Object y) {
    return call("times", x, y);
  }

  Object call(String name, Object... arguments) {
    try {
      return requireNonNull(
          Stream.of(normaliser.getMethods())
              .filter(method -> method.getName().equals(name))
              .findFirst()
              .orElseThrow()
              .invoke(null, arguments));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  @Override
  public String toString() {
    return normaliser.getSimpleName();
  }
}
