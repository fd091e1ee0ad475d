package org.ddrs.generator.internal.proof.certificate;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.Overlays;
import org.ddrs.generator.internal.proof.trs.Trs;
import org.ddrs.generator.internal.proof.trs.TrsRule;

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
    Set<TrsRule> pairs = new LinkedHashSet<>();
    for (TrsRule rule : trs.rules()) {
      fuel.spend(5 * rule.size());
      List<Term> parts = rule.left().subterms();
      Set<Term> inside = new HashSet<>(parts.subList(1, parts.size()));
      for (Term.Rooted call : rule.right().subterms(Term.Rooted.class)) {
        if (trs.defines(call.symbol()) && !inside.contains(call)) {
          pairs.add(rule.dependencyPair(call));
        }
      }
    }

    return List.of(new Problem.Chains(List.copyOf(pairs), Rewriting.of(trs, innermost)));
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
