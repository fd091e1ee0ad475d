package org.ddrs.generator.internal.proof.certificate;

import java.util.List;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * If nothing increases under an interpretation that is strictly monotone, whatever decreases
 * strictly is used only finitely often, rules as well as pairs. So are the rules that are not
 * usable (Thiemann, Giesl and Schneider-Kamp, "Improved modular termination proofs using dependency
 * pairs", 2004).
 *
 * @param pairs the indices of the pairs that are removed
 * @param rules the indices of the rules that are removed, among the usable ones
 */
public record Removal(Interpretation order, List<Integer> pairs, List<Integer> rules)
    implements Step {
  @Override
  public List<Problem> apply(Problem problem, Fuel fuel) {
    Rejected.unless(order.isMonotone(), "the interpretation is not strictly monotone");
    Comparison comparison = order.comparison(fuel);

    List<TrsRule> remaining = comparison.remaining(problem.usable(fuel), rules);
    List<TrsRule> pairsLeft = comparison.remaining(problem.pairs(), pairs);
    return List.of(problem.with(pairsLeft, remaining));
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
