package org.ddrs.generator.internal.prove;

import java.util.List;
import org.ddrs.generator.internal.source.Effort;
import org.ddrs.generator.internal.spec.Spec;

/** Lets tests supply what they know, and the prover cannot find out. */
public final class Assumptions {
  private Assumptions() {}

  public static Prover terminating(Spec spec) {
    return new Prover(spec, Effort.unlimited(), () -> Outcome.proved(List::of));
  }
}
