package org.ddrs.generator.internal.proof.termination;

import org.ddrs.generator.internal.model.spec.Range;

/**
 * A finite family of interpretations. In an arctic one, every entry may also be minus infinity.
 *
 * @param ceiling no value in a right side may reach this
 */
record Shape(boolean isArctic, int dimension, Range coefficients, Range constants, int ceiling) {
  static Shape natural(int dimension, Range coefficients, Range constants, int ceiling) {
    return new Shape(false, dimension, coefficients, constants, ceiling);
  }

  static Shape arctic(int dimension, Range entries, int ceiling) {
    return new Shape(true, dimension, entries, new Range(0, entries.high()), ceiling);
  }

  /** The least number that the encoding represents: the sum of two of the most negative entries. */
  int floor() {
    return 2 * Math.min(0, Math.min(coefficients.low(), constants.low()));
  }
}
