package org.ddrs.generator.internal.back.match;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Term;

/** A right side, or a side of a condition, with its variables replaced by their positions. */
public sealed interface Expression {
  default List<Expression> parts() {
    return List.of();
  }

  /** The same operation on other parts. The parts of {@link Turns} and {@link Shortened} stay. */
  default Expression with(List<Expression> parts) {
    if (this instanceof Computed computed) {
      return new Computed(computed.operation(), parts.get(0), parts.get(1));
    } else if (this instanceof Repetition repetition) {
      return new Repetition(repetition.operator(), repetition.through(), parts);
    }
    return this instanceof Call call ? new Call(call.operator(), parts) : this;
  }

  /** This and all expressions inside it. */
  default Stream<Expression> all() {
    List<Expression> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).parts());
    }
    return all.stream();
  }

  /** Whether it is a call of an operator. */
  default boolean calls(Operator operator) {
    return this instanceof Call call && call.operator().equals(operator);
  }

  /** The positions that it reads. */
  default Stream<Position> positions() {
    return all().filter(At.class::isInstance).map(at -> ((At) at).position());
  }

  /** The term or index at a position. */
  record At(Position position) implements Expression {}

  /** A fixed index. */
  record Constant(int value) implements Expression {}

  /** A value of a built-in sort. */
  record Literal(Term.Literal value) implements Expression {}

  /** Arithmetic on indices, never a power. Expansion has shown that it does not overflow. */
  record Computed(Arithmetic.Operation operation, Expression left, Expression right)
      implements Expression {
    @Override
    public List<Expression> parts() {
      return List.of(left, right);
    }
  }

  /** How often some runs can all be shortened, each by its own number of operators. */
  record Turns(List<At> runs, List<Integer> lengths) implements Expression {
    @Override
    public List<Expression> parts() {
      return List.copyOf(runs);
    }
  }

  /** The run at a position, shortened by a length for each turn. */
  record Shortened(At run, int length, Turns turns) implements Expression {
    @Override
    public List<Expression> parts() {
      return List.of(run, turns);
    }
  }

  /** The normal form of an operator applied to one argument for each of its parameters. */
  record Call(Operator operator, List<Expression> parts) implements Expression {}

  /** A call made several times; {@code parts} has the count and then the arguments of the first. */
  record Repetition(Operator operator, int through, List<Expression> parts) implements Expression {}
}
