package org.ddrs.generator.internal.proof.certificate;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;

/**
 * The lexicographic path order (Kamin and Lévy, 1980), on terms that have been through an argument
 * filter. Symbols may be of equal rank, and a constant of rank 0 is the least term.
 */
public record PathOrder(Map<String, Status> statuses) implements Order {
  /**
   * How a symbol counts.
   *
   * @param arguments those that are kept, in the order in which they are compared
   * @param collapses whether a term with this root stands for its one kept argument
   */
  public record Status(int rank, List<Integer> arguments, boolean collapses) {}

  @Override
  public boolean regards(FunctionSymbol symbol, int argument) {
    return Rejected.entry(statuses, symbol).arguments().contains(argument);
  }

  @Override
  public Comparison comparison(Fuel fuel) {
    return new PathComparison(this, (left, right, strictly) -> !strictly, fuel);
  }

  @Override
  public void forEachPart(
      Consumer<Interpretation> interpretation,
      Consumer<PathOrder> pathOrder,
      Consumer<Polynomials> polynomials) {
    pathOrder.accept(this);
  }
}
