package org.ddrs.generator;

import java.util.Locale;

/** What a {@link Checker} decides about a system. */
public enum Property {
  /** Every sort has a closed term. */
  INHABITED,
  /** Both sides of every rule have the same value, and every fun gives what it ensures. */
  SOUND,
  /** The irreducible closed terms are exactly the declared ones. */
  NORMAL_FORMS,
  /** No two normal forms of a sort have the same value. */
  DISTINCT_VALUES,
  /** No reduction goes on for ever. */
  TERMINATION,
  /** Reductions from one term can meet again, also on open terms. A DDRS need not have this. */
  CONFLUENCE,
  /** Reductions from one closed term can meet again, so it has no two normal forms. */
  GROUND_CONFLUENCE,
  /**
   * Every call of a {@code fun} that is not partial has a rule, if its operands are normal forms.
   */
  COMPLETE;

  /** Its name in messages, such as {@code normal-forms}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
