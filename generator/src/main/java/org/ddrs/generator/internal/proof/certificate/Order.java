package org.ddrs.generator.internal.proof.certificate;

import java.util.function.Consumer;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;

/**
 * An order whose weak part is closed under contexts. Each kind can be extended to a new symbol that
 * is at least both of its arguments, which is what lets a proof ignore rules that are not usable.
 */
public sealed interface Order permits Interpretation, Polynomials, PathOrder, WeightedPathOrder {
  /** False only if this argument has no bearing on any comparison. */
  boolean regards(FunctionSymbol symbol, int argument);

  Comparison comparison(Fuel fuel);

  /** Visits the simple orders that this is made of, in the order in which they are asked. */
  void forEachPart(
      Consumer<Interpretation> interpretation,
      Consumer<PathOrder> pathOrder,
      Consumer<Polynomials> polynomials);
}
