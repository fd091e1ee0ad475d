package org.ddrs.generator.internal.analysis.automaton;

import java.util.BitSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A set of states of the automaton, which stands for the normal forms that they accept. */
public final class States {
  private final BitSet numbers;

  States(BitSet numbers) {
    this.numbers = numbers;
  }

  public static States union(Stream<States> all) {
    BitSet numbers = new BitSet();
    all.forEach(states -> numbers.or(states.numbers));
    return new States(numbers);
  }

  BitSet numbers() {
    return numbers;
  }

  public boolean isEmpty() {
    return numbers.isEmpty();
  }

  public States intersection(States other) {
    BitSet both = (BitSet) numbers.clone();
    both.and(other.numbers);
    return new States(both);
  }

  public boolean intersects(States other) {
    return numbers.intersects(other.numbers);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof States states && numbers.equals(states.numbers);
  }

  @Override
  public int hashCode() {
    return numbers.hashCode();
  }
}
