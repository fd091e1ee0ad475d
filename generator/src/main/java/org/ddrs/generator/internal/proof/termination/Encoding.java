package org.ddrs.generator.internal.proof.termination;

import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.certificate.Order;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/** An order whose parameters are unknowns of a formula. */
interface Encoding {
  /**
   * A literal that is true only if the left term is greater; if not strictly, at least as great.
   */
  int holds(Term left, Term right, boolean strictly);

  default int decreases(TrsRule rule, boolean strictly) {
    return holds(rule.left(), rule.right(), strictly);
  }

  /** A literal that is true whenever the order regards this argument. */
  int regards(FunctionSymbol symbol, int argument);

  /** The order that the solver's model describes. */
  Order order();
}
