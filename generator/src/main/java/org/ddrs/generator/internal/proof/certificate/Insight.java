package org.ddrs.generator.internal.proof.certificate;

import java.util.EnumSet;
import java.util.Set;
import org.ddrs.generator.internal.proof.symbolic.Aspect;

/**
 * What a step tells the solver of a call. None has the limits of types: a recursion that only
 * overflow ends is as bad as a loop.
 */
public enum Insight {
  /** Its own conditions; and the failure of other rules, as far as they call no fun to fail. */
  BASIC,
  /** The failure of all other rules too. */
  FULL,
  /** All that, and the contracts, which must be proved. */
  MEANINGS;

  public boolean usesMeanings() {
    return this == MEANINGS;
  }

  Set<Aspect> aspects() {
    return switch (this) {
      case BASIC -> EnumSet.of(Aspect.NORMALITY, Aspect.RULES_OF_OPS);
      case FULL -> EnumSet.of(Aspect.NORMALITY, Aspect.RULES_OF_OPS, Aspect.FAILED_CALLS);
      case MEANINGS ->
          EnumSet.of(Aspect.NORMALITY, Aspect.FAILED_CALLS, Aspect.MEANINGS, Aspect.RANGES);
    };
  }
}
