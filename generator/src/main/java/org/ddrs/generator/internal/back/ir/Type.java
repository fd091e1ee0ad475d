package org.ddrs.generator.internal.back.ir;

import java.util.function.Function;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.runtime.LiteralType;

/** The type of a value. */
public sealed interface Type {
  <R> R match(
      Function<Basic, R> basic,
      Function<Sort, R> sort,
      Function<Operator, R> constructor,
      Function<Word, R> word);

  static Type of(Parameter parameter) {
    return parameter.match(operand -> new OfSort(operand.sort()), index -> Basic.INDEX);
  }

  /** Whether it is a value type of the rules. */
  default boolean isBuiltIn() {
    return this instanceof OfSort any && any.sort().isBuiltIn();
  }

  default boolean isLong() {
    return this instanceof OfSort any && any.sort().is(LiteralType.LONG);
  }

  default boolean is(LiteralType type) {
    return this instanceof OfSort any
        ? any.sort().is(type)
        : this == Basic.BOOLEAN && type == LiteralType.BOOLEAN;
  }

  /** Whether it is a type of the rules that Java has as a primitive. */
  default boolean isPrimitive() {
    return Stream.of(
            LiteralType.BOOLEAN,
            LiteralType.CHAR,
            LiteralType.INT,
            LiteralType.LONG,
            LiteralType.DOUBLE)
        .anyMatch(this::is);
  }

  default boolean isTerm() {
    return this instanceof OfConstructor || (this instanceof OfSort && !isBuiltIn());
  }

  /** Whether its values are strings or numbers of any size. */
  default boolean isUnbounded() {
    return is(LiteralType.STRING) || is(LiteralType.BIG_INTEGER) || is(LiteralType.BIG_DECIMAL);
  }

  /** The types that do not come from the spec. */
  enum Basic implements Type {
    /** An {@code int}: the index of an operator, or a count. */
    INDEX,
    BOOLEAN,
    /** What counts the steps of metered code. */
    METER,
    /** What remembers the results of calls. */
    MEMO,
    /** An {@code Object[]}: packed arguments, or a frame. */
    ARRAY;

    @Override
    public <R> R match(
        Function<Basic, R> basic,
        Function<Sort, R> sort,
        Function<Operator, R> constructor,
        Function<Word, R> word) {
      return basic.apply(this);
    }
  }

  /** A term that is packed in so many bits: in an {@code int} if they fit, or in a {@code long}. */
  record Word(int bits) implements Type {
    /** The sign of an {@code int} is kept free, so that widening it changes no bit. */
    public boolean isNarrow() {
      return bits < Integer.SIZE;
    }

    /** A number with all of its bits set. */
    public long mask() {
      return -1L >>> (Long.SIZE - bits);
    }

    @Override
    public <R> R match(
        Function<Basic, R> basic,
        Function<Sort, R> sort,
        Function<Operator, R> constructor,
        Function<Word, R> word) {
      return word.apply(this);
    }
  }

  /** Any normal form of a sort. */
  record OfSort(Sort sort) implements Type {
    @Override
    public <R> R match(
        Function<Basic, R> basic,
        Function<Sort, R> any,
        Function<Operator, R> constructor,
        Function<Word, R> word) {
      return any.apply(sort);
    }
  }

  /** A normal form with this operator at its root. */
  record OfConstructor(Operator operator) implements Type {
    @Override
    public <R> R match(
        Function<Basic, R> basic,
        Function<Sort, R> sort,
        Function<Operator, R> constructor,
        Function<Word, R> word) {
      return constructor.apply(operator);
    }
  }
}
