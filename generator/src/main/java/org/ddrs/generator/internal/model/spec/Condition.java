package org.ddrs.generator.internal.model.spec;

import java.util.function.Function;
import java.util.stream.Stream;

/** Demands that two terms have the same normal form, or, if not {@code equal}, different ones. */
public record Condition<T>(T left, T right, boolean equal) {
  /** The same demand, with the sides exchanged. */
  public Condition<T> swapped() {
    return new Condition<>(right, left, equal);
  }

  public Stream<T> sides() {
    return Stream.of(left, right);
  }

  public <R> Condition<R> map(Function<T, R> function) {
    return new Condition<>(function.apply(left), function.apply(right), equal);
  }
}
