package org.ddrs.generator.internal.proof.symbolic;

import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.proof.smt.Proposition;

/** A function of terms, such as their meaning, of which a scene is to know something. */
public interface Reading {
  /** Where a condition holds, a normal form is this operator on these operands. */
  void built(Polynomial term, Call parts, Proposition when);

  /** Where a condition holds, a call has ended with this result. */
  void returned(Polynomial result, Call call, Proposition when);

  /** Two terms are compared. What follows if they are the same is worth stating early. */
  void compared(Polynomial one, Polynomial other, Sort sort, Proposition areSame);
}
