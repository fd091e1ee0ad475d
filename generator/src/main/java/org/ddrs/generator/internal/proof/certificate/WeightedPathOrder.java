package org.ddrs.generator.internal.proof.certificate;

import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.trs.Head;

/**
 * Weights go first, and a path order breaks ties (Yamada, Kusakari and Sakabe, "A unified ordering
 * for termination proving", 2015). A symbol must weigh at least as much as each argument that it
 * keeps, and no more if it collapses.
 */
public record WeightedPathOrder(Interpretation weights, PathOrder ties) implements Order {
  @Override
  public boolean regards(Head head, int argument) {
    return weights.regards(head, argument) || ties.regards(head, argument);
  }

  @Override
  public Comparison comparison(Fuel fuel) {
    Rejected.unless(weights.dimension() == 1, "weights must be numbers");
    return new Paths(ties, weights.comparison(fuel), fuel);
  }
}
