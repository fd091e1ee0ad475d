package org.ddrs.generator.internal.proof.trs;

import java.util.Collections;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.model.rewrite.Overlap;
import org.ddrs.generator.internal.model.rewrite.Rewriter;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Tells when innermost termination implies termination. That is so in a locally confluent system
 * whose rules overlap only at the root (Gramlich, "Abstract relations between restricted
 * termination and confluence properties of rewrite systems", 1995). That holds term by term.
 */
public final class Overlays {
  private static final int STEPS_TO_JOIN = 20;

  private Overlays() {}

  /** False also if a critical pair does not join within a few steps. */
  public static boolean isLocallyConfluentOverlay(Trs trs, Fuel fuel) {
    return Overlap.allMatch(
        trs.rewriter(fuel),
        fuel,
        overlap -> overlap.position().isRoot() && joins(overlap, trs, fuel));
  }

  /** Whether rules that match the same term rewrite it alike, so innermost steps have no choice. */
  public static boolean agreeAtTheRoot(Trs trs, Fuel fuel) {
    return Overlap.allMatch(
        trs.rewriter(fuel),
        fuel,
        overlap ->
            !overlap.position().isRoot() || overlap.outerResult().equals(overlap.innerResult()));
  }

  private static boolean joins(Overlap<TrsRule> overlap, Trs trs, Fuel fuel) {
    Term first = overlap.outerResult();
    Term second = overlap.innerResult();
    return first.equals(second)
        || !Collections.disjoint(reducts(first, trs, fuel), reducts(second, trs, fuel));
  }

  private static Set<Term> reducts(Term start, Trs trs, Fuel fuel) {
    Set<Term> reducts = new HashSet<>();
    Optional<Term> next = Optional.of(start);
    while (next.isPresent() && reducts.size() < STEPS_TO_JOIN && reducts.add(next.get())) {
      fuel.spend(next.get().size());
      next = trs.rewriter(fuel).firstStep(next.get(), fuel).map(Rewriter.Step::result);
    }
    return reducts;
  }
}
