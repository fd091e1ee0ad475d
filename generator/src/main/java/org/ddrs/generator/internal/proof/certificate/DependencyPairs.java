package org.ddrs.generator.internal.proof.certificate;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.trs.Arrow;
import org.ddrs.generator.internal.proof.trs.Overlays;
import org.ddrs.generator.internal.proof.trs.Tree;
import org.ddrs.generator.internal.proof.trs.Trs;

/**
 * Rules terminate if their dependency pairs have no infinite minimal chain (Arts and Giesl,
 * "Termination of term rewriting using dependency pairs", 2000). A call that is a proper subterm of
 * its left side terminates in such a chain, and needs no pair.
 *
 * @param innermost whether only innermost chains count, which {@link Overlays} must allow
 */
public record DependencyPairs(boolean innermost) implements Step {
  @Override
  public List<Problem> apply(Problem problem, Fuel fuel) {
    Trs trs = problem.asTermination().trs();
    Rejected.unless(
        !innermost || Overlays.isLocallyConfluentOverlay(trs, fuel),
        "innermost termination is not enough for these rules");
    Set<Arrow> pairs = new LinkedHashSet<>();
    for (Arrow rule : trs.rules()) {
      fuel.spend(5 * rule.size());
      List<Tree> parts = rule.left().subtrees();
      Set<Tree> inside = new HashSet<>(parts.subList(1, parts.size()));
      for (Tree.App call : rule.right().applications()) {
        if (trs.defines(call.head()) && !inside.contains(call)) {
          pairs.add(new Arrow(rule.left().marked(), call.marked()));
        }
      }
    }
    Rewriting rewriting = new Rewriting(trs, innermost ? Optional.of(trs) : Optional.empty());
    return List.of(new Problem.Chains(List.copyOf(pairs), rewriting));
  }
}
