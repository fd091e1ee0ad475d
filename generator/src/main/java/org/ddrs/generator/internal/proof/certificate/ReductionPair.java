package org.ddrs.generator.internal.proof.certificate;

import java.util.List;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * If no pair and no usable rule increases, the pairs that decrease strictly occur only finitely
 * often in a chain. A rule is not usable through an argument that the order disregards. The order
 * must respect the {@link Laws}.
 */
public record ReductionPair(Order order, List<Integer> removed) implements Step {
  @Override
  public List<Problem> apply(Problem problem, Fuel fuel) {
    Problem.Chains chains = problem.asChains();
    Comparison comparison = order.comparison(fuel);
    List<TrsRule> usable = usable(chains, fuel);
    Rejected.unless(usable.stream().allMatch(comparison::isWeak), "a usable rule may increase");
    Rejected.unless(
        Laws.of(chains, usable).stream()
            .allMatch(law -> comparison.holds(law.left(), law.right(), false)),
        "the order does not respect a law");
    return List.of(chains.with(comparison.remaining(chains.pairs(), removed)));
  }

  public List<TrsRule> usable(Problem.Chains chains, Fuel fuel) {
    return chains.rewriting().usable(chains.pairs(), order::regards, fuel);
  }

  @Override
  public boolean allowsLaws() {
    return true;
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
