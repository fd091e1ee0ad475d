package org.ddrs.generator.internal.back.match;

import java.util.Collections;
import java.util.List;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Term;

/** One thing that a clause asks of the arguments. */
sealed interface Constraint {
  /** The worst that testing a constraint can lead to, besides that it holds or fails. */
  enum Risk {
    NONE,
    /** The rule does not apply, even if the constraint stands under a {@link Not}. */
    UNDEFINED,
    /** An exception reaches the caller. */
    THROWS
  }

  default Risk risk() {
    return Risk.NONE;
  }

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

  /** A constraint that runs code, and so is tested only once all before it in its row hold. */
  sealed interface Evaluation extends Constraint {
    Expression expression();
  }

  /** A Boolean has the expected value. A repeated variable makes one too. */
  record Holds(Expression expression, boolean expected, Risk risk) implements Evaluation {}

  /** A term has a value, which then stands at a position of its own. */
  record Binds(Position root, Expression expression, Risk risk) implements Evaluation {}

  /**
   * The constraints after this one hold for some value of a cursor.
   *
   * @param over the first index and the one after the last; or the parts of a chain
   */
  record Search(Position cursor, List<Expression> over) implements Constraint {}

  /** One of some constraints fails, before any meets an undefined value. */
  record Not(List<Constraint> constraints) implements Constraint {
    @Override
    public Risk risk() {
      return Collections.max(constraints.stream().map(Constraint::risk).toList());
    }
  }

  /** A constraint whose outcome earlier tests have shown. */
  enum Known implements Constraint {
    HOLDS,
    FAILS,
    UNDEFINED;

    static Known of(boolean holds) {
      return holds ? HOLDS : FAILS;
    }

    @Override
    public Risk risk() {
      return this == UNDEFINED ? Risk.UNDEFINED : Risk.NONE;
    }
  }
}
