package org.ddrs.generator.internal.back.match;

import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Term;

/** One thing that a clause asks of the arguments. */
sealed interface Constraint {
  /** The term at a position has this operator at its root. */
  record Root(Position position, Operator operator) implements Constraint {}

  /** The term at a position is this literal. */
  record Is(Position position, Term.Literal literal) implements Constraint {}

  /** The index at a position is in a range. */
  record Within(Position position, Range range) implements Constraint {}

  /** A condition holds. A repeated variable makes one too. */
  record Holds(Condition.Equality<Expression> condition) implements Constraint {}
}
