package org.ddrs.generator.internal.back.match;

import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Term;

/** One thing that a clause asks of the arguments. */
sealed interface Constraint {
  /** A constraint on what stands at one position. */
  sealed interface At extends Constraint {
    Position position();
  }

  /** The term at a position has this operator at its root. */
  record Root(Position position, Operator operator) implements At {}

  /** The term at a position is this literal. */
  record Is(Position position, Term.Literal literal) implements At {}

  /** The index at a position is in a range. */
  record Within(Position position, Range range) implements At {}

  /** A condition holds. A repeated variable makes one too. */
  record Holds(Condition.Equality<Expression> condition) implements Constraint {}
}
