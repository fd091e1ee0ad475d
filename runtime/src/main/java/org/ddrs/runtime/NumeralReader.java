package org.ddrs.runtime;

import java.util.Set;
import java.util.function.BiFunction;

/**
 * What the reader of a term does with a number that is not a constant of the sort it stands for.
 *
 * @param sorts the names of the sorts that have numerals, in declared order
 * @param value gives what a number stands for in one of them, or throws {@link
 *     NumberOutOfRangeException}
 */
record NumeralReader(Set<String> sorts, BiFunction<String, Whole, Object> value) {
  static final NumeralReader NONE = new NumeralReader(Set.of(), (sort, number) -> number);
}
