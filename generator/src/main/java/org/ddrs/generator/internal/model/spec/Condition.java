package org.ddrs.generator.internal.model.spec;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a rule asks for besides a match of its left side. Its terms have the type {@code T}. The
 * conditions of a rule run from left to right, and each sees the variables that earlier ones bind.
 */
public sealed interface Condition<T> {
  /**
   * Applies the function for this condition's kind. A new kind is then a compile error in each
   * caller.
   */
  <R> R match(
      Function<Equality<T>, R> equality,
      Function<Guard<T>, R> guard,
      Function<Match<T>, R> match,
      Function<Not<T>, R> not);

  /** Its terms, patterns too, in the order in which they are used. */
  Stream<T> sides();

  /** The terms that it evaluates, which are those that are not patterns. */
  default Stream<T> evaluated() {
    return sides();
  }

  /** The patterns that it matches, also under a negation. */
  default Stream<T> patterns() {
    return match(
        equality -> Stream.empty(),
        guard -> Stream.empty(),
        match -> Stream.of(match.pattern()),
        not -> not.conditions().stream().flatMap(Condition::patterns));
  }

  <R> Condition<R> map(Function<T, R> function);

  static <T, R> List<Condition<R>> map(List<Condition<T>> conditions, Function<T, R> function) {
    return conditions.stream().map(condition -> condition.map(function)).toList();
  }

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
    public <R> R match(
        Function<Equality<T>, R> equality,
        Function<Guard<T>, R> guard,
        Function<Match<T>, R> match,
        Function<Not<T>, R> not) {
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

  /** A term of the type {@code boolean} gives true. */
  record Guard<T>(T test) implements Condition<T> {
    @Override
    public <R> R match(
        Function<Equality<T>, R> equality,
        Function<Guard<T>, R> guard,
        Function<Match<T>, R> match,
        Function<Not<T>, R> not) {
      return guard.apply(this);
    }

    @Override
    public Stream<T> sides() {
      return Stream.of(test);
    }

    @Override
    public <R> Guard<R> map(Function<T, R> function) {
      return new Guard<>(function.apply(test));
    }
  }

  /**
   * The normal form of a term matches a pattern. That binds the pattern's new variables; one that
   * is already bound asks for an equal term.
   *
   * @param isWhere whether it is written {@code where pattern = subject}, and not with {@code is}
   */
  record Match<T>(T subject, T pattern, boolean isWhere) implements Condition<T> {
    @Override
    public <R> R match(
        Function<Equality<T>, R> equality,
        Function<Guard<T>, R> guard,
        Function<Match<T>, R> match,
        Function<Not<T>, R> not) {
      return match.apply(this);
    }

    @Override
    public Stream<T> sides() {
      return Stream.of(subject, pattern);
    }

    @Override
    public Stream<T> evaluated() {
      return Stream.of(subject);
    }

    @Override
    public <R> Match<R> map(Function<T, R> function) {
      return new Match<>(function.apply(subject), function.apply(pattern), isWhere);
    }
  }

  /**
   * One of some conditions fails: {@code t is not p}, or what leads to an {@code else}. It binds
   * nothing. If a value is undefined before one has failed, this does not hold either.
   */
  record Not<T>(List<Condition<T>> conditions) implements Condition<T> {
    @Override
    public <R> R match(
        Function<Equality<T>, R> equality,
        Function<Guard<T>, R> guard,
        Function<Match<T>, R> match,
        Function<Not<T>, R> not) {
      return not.apply(this);
    }

    @Override
    public Stream<T> sides() {
      return conditions.stream().flatMap(Condition::sides);
    }

    @Override
    public Stream<T> evaluated() {
      return conditions.stream().flatMap(Condition::evaluated);
    }

    @Override
    public <R> Not<R> map(Function<T, R> function) {
      return new Not<>(Condition.map(conditions, function));
    }
  }
}
