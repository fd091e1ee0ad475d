package org.ddrs.generator.internal.model.spec;

import java.util.function.Function;
import java.util.stream.Stream;

/** What a rule asks for besides a match of its left side. Its terms have the type {@code T}. */
public sealed interface Condition<T> {
  /**
   * Applies the function for this condition's kind. A new kind is then a compile error in each
   * caller.
   */
  <R> R match(Function<Equality<T>, R> equality);

  /** Its terms, from left to right. */
  Stream<T> sides();

  <R> Condition<R> map(Function<T, R> function);

  /** Two terms have the same normal form; or, if not {@code equal}, different ones. */
  record Equality<T>(T left, T right, boolean equal) implements Condition<T> {
    /** The same test, with the sides exchanged. */
    public Equality<T> swapped() {
      return new Equality<>(right, left, equal);
    }

    public Equality<T> negated() {
      return new Equality<>(left, right, !equal);
    }

    @Override
    public <R> R match(Function<Equality<T>, R> equality) {
      return equality.apply(this);
    }

    @Override
    public Stream<T> sides() {
      return Stream.of(left, right);
    }

    @Override
    public <R> Equality<R> map(Function<T, R> function) {
      return new Equality<>(function.apply(left), function.apply(right), equal);
    }
  }
}
