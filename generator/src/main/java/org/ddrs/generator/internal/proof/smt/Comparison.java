package org.ddrs.generator.internal.proof.smt;

import java.util.BitSet;
import org.ddrs.generator.internal.analysis.value.Polynomial;

/**
 * An atom that follows from some given ones.
 *
 * @param origins the numbers of those
 * @param isFromProduct whether any of them has a product
 */
record Comparison(Proposition.Atom atom, BitSet origins, boolean isFromProduct) {
  Polynomial polynomial() {
    return atom.polynomial();
  }

  /** What follows from this and another. */
  Comparison with(Comparison other, Polynomial polynomial, boolean isEquation) {
    BitSet both = new BitSet();
    both.or(origins);
    both.or(other.origins);
    return new Comparison(
        new Proposition.Atom(polynomial, isEquation), both, isFromProduct || other.isFromProduct);
  }

  boolean isFalse() {
    return polynomial().isConstant() && !atom.holdsAt(polynomial().constantTerm());
  }
}
