package org.ddrs.benchmarks.fold;

import org.ddrs.benchmarks.fold.Tree.Add;
import org.ddrs.benchmarks.fold.Tree.Mul;
import org.ddrs.benchmarks.fold.Tree.Num;
import org.ddrs.benchmarks.fold.Tree.Shl;
import org.ddrs.benchmarks.fold.Tree.Var;

/** The rules of {@code Fold} in plain Java. Each test is made once, and none throws. */
final class ByHand {
  private ByHand() {}

  /** Builds an expression again from its leaves up, as {@link BySpec#simplify} does. */
  static Tree simplify(Tree input) {
    if (input instanceof Add add) {
      return plus(simplify(add.left()), simplify(add.right()));
    } else if (input instanceof Mul mul) {
      return times(simplify(mul.left()), simplify(mul.right()));
    } else if (input instanceof Num num) {
      return new Num(num.value());
    }
    return new Var(((Var) input).name());
  }

  static Tree plus(Tree x, Tree y) {
    if (y instanceof Num b) {
      if (x instanceof Num a) {
        return overflows(a.value(), b.value()) ? new Add(x, y) : new Num(a.value() + b.value());
      }
      if (b.value() == 0) {
        return x;
      }
      if (x instanceof Add add
          && add.right() instanceof Num a
          && !overflows(a.value(), b.value())) {
        return plus(add.left(), new Num(a.value() + b.value()));
      }
    } else if (x instanceof Num) {
      return plus(y, x);
    }
    return new Add(x, y);
  }

  static Tree times(Tree x, Tree y) {
    if (y instanceof Num a && a.value() > 1 && (a.value() & (a.value() - 1)) == 0) {
      return new Shl(x, Long.numberOfTrailingZeros(a.value()));
    }
    return new Mul(x, y);
  }

  static int size(Tree e) {
    return e instanceof Add add
        ? Math.addExact(Math.addExact(size(add.left()), size(add.right())), 1)
        : 1;
  }

  /** The test in {@link Math#addExact(long, long)}, without the cost of its exception. */
  private static boolean overflows(long a, long b) {
    long sum = a + b;
    return ((a ^ sum) & (b ^ sum)) < 0;
  }
}
