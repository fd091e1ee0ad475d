package org.ddrs.generator.internal.front.read;

import java.util.function.Function;
import org.ddrs.generator.internal.model.source.Span;

/** What follows {@code means} or {@code ensures} in the declaration of an operator. */
public sealed interface MeaningClause {
  /** Applies the function for this kind. A new kind is then a compile error in each caller. */
  <R> R match(Function<Plain, R> plain, Function<Braced, R> braced, Function<Ensures, R> ensures);

  /** {@code means x + 1}, or {@code means any}. */
  record Plain(Formula formula) implements MeaningClause {
    @Override
    public <R> R match(
        Function<Plain, R> plain, Function<Braced, R> braced, Function<Ensures, R> ensures) {
      return plain.apply(this);
    }
  }

  /** {@code means {min(x, y)}}. */
  record Braced(Phrase phrase) implements MeaningClause {
    @Override
    public <R> R match(
        Function<Plain, R> plain, Function<Braced, R> braced, Function<Ensures, R> ensures) {
      return braced.apply(this);
    }
  }

  /** {@code ensures {result > 0}}. */
  record Ensures(Span keyword, Phrase phrase) implements MeaningClause {
    @Override
    public <R> R match(
        Function<Plain, R> plain, Function<Braced, R> braced, Function<Ensures, R> ensures) {
      return ensures.apply(this);
    }
  }
}
