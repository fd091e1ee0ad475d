package org.ddrs.generator.internal.back.match;

import java.util.List;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Term;

/** A right side, or a side of a condition, with its variables replaced by their positions. */
public sealed interface Expression {
  /** Has a method for each kind of expression, so that a missing case does not compile. */
  interface Visitor<R> {
    R at(Position position);

    R constant(int index);

    R literal(Term.Literal literal);

    R computed(Computed computed);

    R call(Call call);

    R repetition(Repetition repetition);
  }

  <R> R accept(Visitor<R> visitor);

  default List<Expression> parts() {
    return List.of();
  }

  /** The term or index at a position. */
  record At(Position position) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.at(position);
    }
  }

  /** A fixed index. */
  record Constant(int value) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.constant(value);
    }
  }

  /** A value of a built-in sort. */
  record Literal(Term.Literal value) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.literal(value);
    }
  }

  /** Arithmetic on two indices, never a power. Expansion has shown that it does not overflow. */
  record Computed(Arithmetic.Operation operation, List<Expression> parts) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.computed(this);
    }
  }

  /** The normal form of an operator applied to one argument for each of its parameters. */
  record Call(Operator operator, List<Expression> parts) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.call(this);
    }
  }

  /** A call made several times; {@code parts} has the count and then the arguments of the first. */
  record Repetition(Operator operator, int through, List<Expression> parts) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.repetition(this);
    }
  }
}
