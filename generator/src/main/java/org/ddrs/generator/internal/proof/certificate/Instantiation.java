package org.ddrs.generator.internal.proof.certificate;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.trs.Arrow;
import org.ddrs.generator.internal.proof.trs.Tree;
import org.ddrs.generator.internal.proof.trs.Unifier;

/**
 * Replaces a pair by its instances that fit the pairs before it in a chain, or those after it.
 *
 * @param forward whether it looks at the pairs after it
 */
public record Instantiation(int pair, boolean forward) implements Step {
  @Override
  public List<Problem> apply(Problem problem, Fuel fuel) {
    Problem.Chains chains = problem.asChains();
    return List.of(chains.replacing(pair, results(chains, new Graph(chains, fuel), fuel)));
  }

  public List<Arrow> results(Problem.Chains chains, Graph graph, Fuel fuel) {
    Arrow arrow = Rejected.item(chains.pairs(), pair);
    Set<Arrow> results = new LinkedHashSet<>();
    for (int other = 0; other < chains.pairs().size(); other++) {
      if (forward ? graph.connects(pair, other) : graph.connects(other, pair)) {
        Tree side = forward ? arrow.right() : arrow.left();
        Tree neighbour = forward ? graph.before(other) : graph.after(other);
        Unifier.apart(side, neighbour, arrow.variables(), fuel)
            .map(link -> Arrow.of(link.apply(arrow.left()), link.apply(arrow.right())))
            .ifPresent(results::add);
      }
    }
    return results.contains(arrow) ? List.of(arrow) : List.copyOf(results);
  }
}
