package org.ddrs.benchmarks.fold;

import org.ddrs.benchmarks.fold.Tree.Add;
import org.ddrs.benchmarks.fold.Tree.Mul;
import org.ddrs.benchmarks.fold.Tree.Num;
import org.ddrs.benchmarks.fold.Tree.Var;
import org.ddrs.samples.symbolic.fold.Expr;
import org.ddrs.samples.symbolic.fold.Fold;

/** A client of the generated code, through its public methods. */
final class BySpec {
  private BySpec() {}

  /** Builds an expression from its leaves up, as {@link ByHand#simplify} does. */
  static Expr simplify(Tree input) {
    if (input instanceof Add add) {
      return Fold.plus(simplify(add.left()), simplify(add.right()));
    } else if (input instanceof Mul mul) {
      return Fold.times(simplify(mul.left()), simplify(mul.right()));
    } else if (input instanceof Num num) {
      return Fold.number(num.value());
    }
    return Fold.variable(((Var) input).name());
  }
}
