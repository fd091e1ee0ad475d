package org.ddrs.runtime;

import java.util.Set;
import java.util.function.BiFunction;

/**
 * How the parser converts a number that is no constant of the spec, such as 472 in decimal.
 *
 * @param sorts the names of the sorts that have numerals, in declared order
 * @param value gives what a number stands for in one of them, or throws {@link
 *     NumberOutOfRangeException}
 */
record NumeralReader(Set<String> sorts, BiFunction<String, Whole, Object> value) {
  static final NumeralReader NONE = new NumeralReader(Set.of(), (sort, number) -> number);
}
