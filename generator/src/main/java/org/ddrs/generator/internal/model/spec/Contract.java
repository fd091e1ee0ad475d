package org.ddrs.generator.internal.model.spec;

import java.util.function.Function;

/** What a declaration says of the value of a call, where that is no {@link Operator#meaning}. */
public sealed interface Contract {
  /** Applies the function for this kind. A new kind is then a compile error in each caller. */
  <R> R match(Function<Means, R> means, Function<Any, R> any, Function<Ensures, R> ensures);

  /** A call has this value, whose domain is that of the operator's sort. */
  record Means(Denotation value) implements Contract {
    @Override
    public <R> R match(
        Function<Means, R> means, Function<Any, R> any, Function<Ensures, R> ensures) {
      return means.apply(this);
    }
  }

  /** A call of an {@code op} has a free value, which depends only on those of its arguments. */
  record Any() implements Contract {
    @Override
    public <R> R match(
        Function<Means, R> means, Function<Any, R> any, Function<Ensures, R> ensures) {
      return any.apply(this);
    }
  }

  /** Whatever a call of a fun or an extern gives, its value meets this Boolean condition. */
  record Ensures(Denotation condition) implements Contract {
    @Override
    public <R> R match(
        Function<Means, R> means, Function<Any, R> any, Function<Ensures, R> ensures) {
      return ensures.apply(this);
    }
  }
}
