package org.ddrs.generator.internal.back.ir;

import java.util.function.Function;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.runtime.LiteralType;

/** The type of a value. */
public sealed interface Type {
  <R> R match(Function<Basic, R> basic, Function<Sort, R> sort, Function<Operator, R> constructor);

  static Type of(Parameter parameter) {
    return parameter.match(operand -> new OfSort(operand.sort()), index -> Basic.INDEX);
  }

  /** Whether its values are strings or numbers of the rules. */
  default boolean isBuiltIn() {
    return this instanceof OfSort any && any.sort().isBuiltIn();
  }

  default boolean isLong() {
    return this instanceof OfSort any && any.sort().is(LiteralType.LONG);
  }

  /** The types that do not come from the spec. */
  enum Basic implements Type {
    /** An {@code int}: the index of an operator, or a count. */
    INDEX,
    BOOLEAN,
    /** What counts the steps of metered code. */
    METER,
    /** An {@code Object[]}: packed arguments, or a frame. */
    ARRAY;

    @Override
    public <R> R match(
        Function<Basic, R> basic, Function<Sort, R> sort, Function<Operator, R> constructor) {
      return basic.apply(this);
    }
  }

  /** Any normal form of a sort. */
  record OfSort(Sort sort) implements Type {
    @Override
    public <R> R match(
        Function<Basic, R> basic, Function<Sort, R> any, Function<Operator, R> constructor) {
      return any.apply(sort);
    }
  }

  /** A normal form with this operator at its root. */
  record OfConstructor(Operator operator) implements Type {
    @Override
    public <R> R match(
        Function<Basic, R> basic, Function<Sort, R> sort, Function<Operator, R> constructor) {
      return constructor.apply(operator);
    }
  }
}
