package org.ddrs.generator.internal.explain.trace;

import org.ddrs.generator.internal.model.spec.Term;

/**
 * Follows a reduction into its conditions and computations. Each method does nothing by default.
 */
interface Audience {
  Audience NONE = new Audience() {};

  /**
   * The rule that is being tried needs a normal form, for {@code ==} or {@code !=} or otherwise.
   */
  default void enter(Attempt attempt, boolean isComparison) {}

  /** That normal form has been found. */
  default void leave(Term normalForm) {}

  /** The left side of {@link Attempt#rule} has matched, but the rule does not apply. */
  default void fails(Attempt attempt) {}

  /** {@link Attempt#rule} applies. */
  default void applies(Attempt attempt) {}

  /** No rule applies to a closed call of a function, which ends the reduction. */
  default void isStuck(Attempt attempt) {}
}
