package org.ddrs.generator.internal.model.spec;

import java.util.function.Function;

/** A parameter of an operator. */
public sealed interface Parameter {
  String name();

  /** Applies the function for this parameter's kind. */
  <R> R match(Function<Operand, R> operand, Function<Index, R> index);

  /** Takes a term. */
  record Operand(String name, Sort sort) implements Parameter {
    @Override
    public <R> R match(Function<Operand, R> operand, Function<Index, R> index) {
      return operand.apply(this);
    }
  }

  /** Selects one member of a family of operators. */
  record Index(String name, Range range) implements Parameter {
    @Override
    public <R> R match(Function<Operand, R> operand, Function<Index, R> index) {
      return index.apply(this);
    }
  }
}
