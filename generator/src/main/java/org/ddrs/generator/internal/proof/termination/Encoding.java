package org.ddrs.generator.internal.proof.termination;

import org.ddrs.generator.internal.proof.certificate.Order;
import org.ddrs.generator.internal.proof.trs.Arrow;
import org.ddrs.generator.internal.proof.trs.Head;
import org.ddrs.generator.internal.proof.trs.Tree;

/** An order whose parameters are unknowns of a formula. */
interface Encoding {
  /**
   * A literal that is true only if the left term is greater; if not strictly, at least as great.
   */
  int holds(Tree left, Tree right, boolean strictly);

  default int decreases(Arrow arrow, boolean strictly) {
    return holds(arrow.left(), arrow.right(), strictly);
  }

  /** A literal that is true whenever the order regards this argument. */
  int regards(Head head, int argument);

  /** The order in the model. */
  Order order();
}
