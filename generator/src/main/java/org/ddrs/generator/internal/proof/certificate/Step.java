package org.ddrs.generator.internal.proof.certificate;

import java.util.List;
import org.ddrs.generator.internal.model.source.Fuel;

/** A step of a termination proof: a theorem, with the choices that it needs. */
public sealed interface Step
    permits Labelling,
        RootLabelling,
        Uncurrying,
        DependencyPairs,
        Calls,
        Components,
        SubtermCriterion,
        Removal,
        ReductionPair,
        Narrowing,
        Instantiation,
        CaseSplit,
        SizeMeasure,
        Descent,
        GuardedComponents,
        Ranking,
        Sorting {
  /**
   * Problems whose solutions together solve this one.
   *
   * @throws Rejected if a condition of the theorem is not met
   */
  List<Problem> apply(Problem problem, Fuel fuel);

  /**
   * Whether the theorem is known to hold for a problem that {@linkplain Problem#hasLaws has laws}.
   */
  default boolean allowsLaws() {
    return false;
  }

  void accept(Visitor visitor);

  /** Has a method for each kind of step, so that a new kind cannot be forgotten. */
  interface Visitor {
    void visit(Labelling step);

    void visit(RootLabelling step);

    void visit(Uncurrying step);

    void visit(DependencyPairs step);

    void visit(Calls step);

    void visit(Components step);

    void visit(SubtermCriterion step);

    void visit(Removal step);

    void visit(ReductionPair step);

    void visit(Narrowing step);

    void visit(Instantiation step);

    void visit(CaseSplit step);

    void visit(SizeMeasure step);

    void visit(Descent step);

    void visit(GuardedComponents step);

    void visit(Ranking step);

    void visit(Sorting step);
  }
}
