package org.ddrs.generator.internal.proof.loop;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * A linear function of parameters that range over the naturals.
 *
 * @param entries the constant, and then the coefficient of each parameter
 */
public record Count(List<Integer> entries) {
  static final int PARAMETERS = 3;
  static final Count ZERO = of(0);
  static final Count ONE = of(1);

  static Count of(int constant) {
    return each(index -> index == 0 ? constant : 0);
  }

  static Count parameter(int number) {
    return each(index -> index == 1 + number ? 1 : 0);
  }

  private static Count each(IntUnaryOperator entry) {
    Integer[] entries = new Integer[1 + PARAMETERS];
    Arrays.setAll(entries, entry::applyAsInt);
    return new Count(List.of(entries));
  }

  public int constant() {
    return entries.get(0);
  }

  /** Whether no value is negative. */
  boolean isNatural() {
    return Collections.min(entries) >= 0;
  }

  /** The value where each parameter is this number. */
  int at(int number) {
    return constant() + number * entries.stream().skip(1).mapToInt(entry -> entry).sum();
  }

  /** Throws {@link ArithmeticException} on overflow. */
  Count plus(int factor, Count other) {
    return each(
        i -> Math.addExact(entries.get(i), Math.multiplyExact(factor, other.entries.get(i))));
  }

  Count plus(int number) {
    return plus(number, ONE);
  }

  /** A count that is nowhere more than the quotient. */
  Count over(int divisor) {
    return each(i -> Math.floorDiv(entries.get(i), divisor));
  }

  /** A count that is nowhere more than either. */
  Count min(Count other) {
    return each(i -> Math.min(entries.get(i), other.entries.get(i)));
  }
}
