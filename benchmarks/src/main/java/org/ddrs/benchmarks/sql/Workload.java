package org.ddrs.benchmarks.sql;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ddrs.samples.sql.Condition;
import org.ddrs.samples.sql.Condition.And;
import org.ddrs.samples.sql.Condition.Equal;
import org.ddrs.samples.sql.Condition.In;
import org.ddrs.samples.sql.Condition.Less;
import org.ddrs.samples.sql.Condition.Not;
import org.ddrs.samples.sql.Condition.Or;
import org.ddrs.samples.sql.Operand;

/** Seeded random conditions, four levels deep, with two to four parts in each junction. */
public enum Workload {
  /** The normal forms of the next. */
  NORMAL(3, 5),
  /** As a query builder might leave them. */
  TIDY(3, 5),
  /** As they are once views are inlined and parameters filled in. */
  MESSY(15, 25);

  static final int CONDITIONS = 1024;

  private static final int DEPTH = 4;

  /** Of a hundred comparisons, those with no column; and of a hundred conditions, the negated. */
  private final int constants;

  private final int negations;

  Workload(int constants, int negations) {
    this.constants = constants;
    this.negations = negations;
  }

  Condition[] conditions() {
    Random random = new Random(1);
    return Stream.generate(() -> condition(random, DEPTH))
        .limit(CONDITIONS)
        .map(each -> this == NORMAL ? ByHand.normalise(each) : each)
        .toArray(Condition[]::new);
  }

  private Condition condition(Random random, int depth) {
    if (random.nextInt(100) < negations) {
      return new Not(condition(random, depth));
    }
    if (depth == 0 || (depth < DEPTH && random.nextInt(3) == 0)) {
      return comparison(random);
    }
    List<Condition> parts =
        Stream.generate(() -> condition(random, depth - 1)).limit(2 + random.nextInt(3)).toList();
    return random.nextBoolean() ? new And(parts) : new Or(parts);
  }

  private Condition comparison(Random random) {
    Operand left = new Operand.Column("c" + random.nextInt(10));
    if (random.nextInt(100) < constants) {
      left = random.nextInt(4) == 0 ? Operand.Null.NULL : number(random);
    }
    return switch (random.nextInt(5)) {
      case 0, 1 -> new Equal(left, number(random));
      case 2, 3 -> new Less(left, number(random));
      default ->
          new In(left, Stream.generate(() -> number(random)).limit(1 + random.nextInt(4)).toList());
    };
  }

  private static Operand number(Random random) {
    return new Operand.Literal(random.nextInt(3));
  }
}
