package org.ddrs.generator.internal.model.interpret;

import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;

/** Hears what the interpreter does with each call on normal forms. It may throw, to end the run. */
public interface Watcher {
  Watcher NONE = new Watcher() {};

  /** Rules are about to be tried on a call, within all the calls that have not yet ended. */
  default void starts(Term.Application call) {}

  /** The latest call tries a rule, or else applies it. */
  default void uses(Rule rule, boolean isTrying) {}

  /** The latest call has its normal form. */
  default void ends() {}
}
