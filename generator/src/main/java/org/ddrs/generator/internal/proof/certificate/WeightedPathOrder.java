package org.ddrs.generator.internal.proof.certificate;

import java.util.function.Consumer;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;

/**
 * Weights go first, and a path order breaks ties (Yamada, Kusakari and Sakabe, "A unified ordering
 * for termination proving", 2015). A symbol must weigh at least as much as each argument that it
 * keeps, and no more if it collapses.
 */
public record WeightedPathOrder(Interpretation weights, PathOrder ties) implements Order {
  @Override
  public boolean regards(FunctionSymbol symbol, int argument) {
    return weights.regards(symbol, argument) || ties.regards(symbol, argument);
  }

  @Override
  public Comparison comparison(Fuel fuel) {
    Rejected.unless(weights.dimension() == 1, "weights must be numbers");
    return new PathComparison(ties, weights.comparison(fuel), fuel);
  }

  @Override
  public void forEachPart(
      Consumer<Interpretation> interpretation,
      Consumer<PathOrder> pathOrder,
      Consumer<Polynomials> polynomials) {
    interpretation.accept(weights);
    pathOrder.accept(ties);
  }
}
