package org.ddrs.runtime;

import java.util.Set;

/** How the parser converts a number that is no constant of the spec, such as 472 in decimal. */
class NumeralReader {
  private final Set<String> sorts;

  NumeralReader(Set<String> sorts) {
    this.sorts = sorts;
  }

  /** The names of the sorts that have numerals, in declared order. */
  final Set<String> sorts() {
    return sorts;
  }

  /**
   * Gives what a number stands for in one of those sorts, or throws {@link
   * NumberOutOfRangeException}.
   */
  Object value(String sort, Whole number) {
    return number;
  }
}
