package org.ddrs.generator.internal.explain.measure;

import java.util.List;

/** How the size of an operand is counted, and the sizes that are tried. */
public enum Scale {
  /**
   * The digits of a number. They are decimal whatever the radix, so that systems can be compared.
   */
  DIGITS(List.of(1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 28, 32, 36, 40)),
  /** An integer itself, where no operand is a term. */
  MAGNITUDE(List.of(1, 2, 3, 4, 6, 8, 10, 12, 16, 20, 24, 28, 32, 40, 48, 56, 64)),
  /** The symbols of any other term. */
  SYMBOLS(List.of(1, 2, 3, 4, 6, 8, 10, 12, 16, 20, 24, 28, 32, 40, 48, 56, 64));

  @SuppressWarnings("ImmutableEnumChecker") // It is made by List.of.
  private final List<Integer> sizes;

  Scale(List<Integer> sizes) {
    this.sizes = sizes;
  }

  List<Integer> sizes() {
    return sizes;
  }
}
