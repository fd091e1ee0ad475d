package org.ddrs.generator.internal.match;

import java.util.List;
import org.ddrs.generator.internal.spec.Arithmetic;
import org.ddrs.generator.internal.spec.Operator;

/** A right side, or a side of a condition, with its variables replaced by their positions. */
public sealed interface Expression {
  default List<Expression> parts() {
    return List.of();
  }

  /** The term or index at a position. */
  record At(Position position) implements Expression {}

  /** A fixed index. */
  record Constant(int value) implements Expression {}

  /** Arithmetic on indices, never a power. Expansion has shown that it does not overflow. */
  record Computed(Arithmetic.Operation operation, Expression left, Expression right)
      implements Expression {
    @Override
    public List<Expression> parts() {
      return List.of(left, right);
    }
  }

  /** The normal form of an operator applied to one argument for each of its parameters. */
  record Call(Operator operator, List<Expression> parts) implements Expression {}

  /** A call made several times; {@code parts} has the count and then the arguments of the first. */
  record Repetition(Operator operator, int through, List<Expression> parts) implements Expression {}
}
