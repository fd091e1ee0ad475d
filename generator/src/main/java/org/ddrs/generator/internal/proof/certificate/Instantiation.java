package org.ddrs.generator.internal.proof.certificate;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ddrs.generator.internal.model.rewrite.Unifier;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * Replaces a pair by its instances that fit the pairs before it in a chain, or those after it.
 *
 * @param forward whether it looks at the pairs after it
 */
public record Instantiation(int pair, boolean forward) implements Step {
  @Override
  public List<Problem> apply(Problem problem, Fuel fuel) {
    Problem.Chains chains = problem.asChains();
    return List.of(
        chains.replacing(pair, results(chains, new DependencyGraph(chains, fuel), fuel)));
  }

  public List<TrsRule> results(Problem.Chains chains, DependencyGraph graph, Fuel fuel) {
    TrsRule own = Rejected.item(chains.pairs(), pair);
    Set<TrsRule> results = new LinkedHashSet<>();
    for (int other = 0; other < chains.pairs().size(); other++) {
      if (forward ? graph.connects(pair, other) : graph.connects(other, pair)) {
        Term side = forward ? own.right() : own.left();
        Term neighbour = forward ? graph.before(other) : graph.after(other);
        Unifier.apart(side, neighbour, own.variableBound(), fuel)
            .map(link -> own.instance(link::apply))
            .ifPresent(results::add);
      }
    }
    return results.contains(own) ? List.of(own) : List.copyOf(results);
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
