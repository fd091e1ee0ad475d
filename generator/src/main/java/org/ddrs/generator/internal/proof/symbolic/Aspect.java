package org.ddrs.generator.internal.proof.symbolic;

/** Something that a scene may take into account. To leave one out only loses facts. */
public enum Aspect {
  /** The contracts of calls, and the meanings of normal forms. */
  MEANINGS,
  /** The values to which the terms of a sort keep. */
  RANGES,
  /** That terms are normal forms: each has a constructor at its root, and matches no sure rule. */
  NORMALITY,
  /** That a rule did not apply, even if it calls a fun to find that out. */
  FAILED_CALLS,
  /** The limits of {@code int}, {@code long} and {@code char}. */
  LIMITS,
  /** The rules of a called {@code op} that is not recursive, as those of such a fun always are. */
  RULES_OF_OPS
}
