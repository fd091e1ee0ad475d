package org.ddrs.benchmarks.fold;

import java.util.Random;
import java.util.stream.Stream;

/** A fixed set of random expressions, none of them simplified yet. */
public enum Workload {
  /** Sums and products of variables, to which no rule applies. */
  SYMBOLS(0, 25),
  /** Sums of variables and small numbers. */
  SUMS(70, 0),
  /** Sums and products of variables and small numbers. */
  MIXED(50, 40),
  /** Sums in which half of the numbers are near an end of {@code long}, so that some overflow. */
  EDGES(70, 0) {
    @Override
    long number(Random random) {
      long inset = random.nextInt(4);
      return switch (random.nextInt(4)) {
        case 0 -> Long.MAX_VALUE - inset;
        case 1 -> Long.MIN_VALUE + inset;
        default -> super.number(random);
      };
    }
  };

  /** Enough expressions that the branch predictor cannot learn them all. */
  static final int EXPRESSIONS = 1024;

  private static final int LEAVES = 32;

  private final int percentNumbers;
  private final int percentProducts;

  Workload(int percentNumbers, int percentProducts) {
    this.percentNumbers = percentNumbers;
    this.percentProducts = percentProducts;
  }

  /** The same expressions at every call. */
  Tree[] expressions() {
    Random random = new Random(name().hashCode());
    return Stream.generate(() -> expression(LEAVES, random))
        .limit(EXPRESSIONS)
        .toArray(Tree[]::new);
  }

  long number(Random random) {
    return random.nextInt(-4, 9);
  }

  private Tree expression(int leaves, Random random) {
    if (leaves == 1) {
      return random.nextInt(100) < percentNumbers
          ? new Tree.Num(number(random))
          : new Tree.Var(random.nextBoolean() ? "x" : "y");
    }
    int onTheLeft = random.nextInt(1, leaves);
    Tree left = expression(onTheLeft, random);
    Tree right = expression(leaves - onTheLeft, random);
    return random.nextInt(100) < percentProducts
        ? new Tree.Mul(left, right)
        : new Tree.Add(left, right);
  }
}
