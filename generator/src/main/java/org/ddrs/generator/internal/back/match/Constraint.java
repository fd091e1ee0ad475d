package org.ddrs.generator.internal.back.match;

import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Range;

/** One thing that a clause asks of the arguments. */
sealed interface Constraint {
  /** The term at a position has this operator at its root. */
  record Root(Position position, Operator operator) implements Constraint {}

  /** The index at a position is in a range. */
  record Within(Position position, Range range) implements Constraint {}

  /** A condition holds. A repeated variable makes one too. */
  record Holds(Condition<Expression> condition) implements Constraint {}
}
