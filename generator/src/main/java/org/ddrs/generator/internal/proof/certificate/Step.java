package org.ddrs.generator.internal.proof.certificate;

import java.util.List;
import org.ddrs.generator.internal.model.source.Fuel;

/** A step of a termination proof: a theorem, with the choices that it needs. */
public sealed interface Step
    permits Labelling,
        Uncurrying,
        DependencyPairs,
        Components,
        SubtermCriterion,
        Removal,
        ReductionPair,
        Narrowing,
        Instantiation {
  /**
   * Problems whose solutions together solve this one.
   *
   * @throws Rejected if a condition of the theorem is not met
   */
  List<Problem> apply(Problem problem, Fuel fuel);
}
