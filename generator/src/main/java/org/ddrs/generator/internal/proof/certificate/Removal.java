package org.ddrs.generator.internal.proof.certificate;

import java.util.List;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.trs.Arrow;
import org.ddrs.generator.internal.proof.trs.Trs;

/**
 * If nothing increases under an interpretation that is strictly monotone, whatever decreases
 * strictly is used only finitely often, rules as well as pairs. So are the rules that are not
 * usable (Thiemann, Giesl and Schneider-Kamp, "Improved modular termination proofs using dependency
 * pairs", 2004).
 *
 * @param rules with pairs, these count among the usable rules only
 */
public record Removal(Interpretation order, List<Integer> pairs, List<Integer> rules)
    implements Step {
  @Override
  public List<Problem> apply(Problem problem, Fuel fuel) {
    Rejected.unless(order.isMonotone(), "the interpretation is not strictly monotone");
    Comparison comparison = order.comparison(fuel);

    List<Arrow> remaining = comparison.remaining(problem.usable(fuel), rules);
    List<Arrow> pairsLeft = comparison.remaining(problem.pairs(), pairs);
    return List.of(
        problem instanceof Problem.Chains chains
            ? new Problem.Chains(pairsLeft, chains.rewriting().only(remaining))
            : new Problem.Termination(new Trs(remaining)));
  }
}
