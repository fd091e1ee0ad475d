package org.ddrs.samples.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ddrs.samples.sql.Condition;
import org.ddrs.samples.sql.Condition.And;
import org.ddrs.samples.sql.Condition.Equal;
import org.ddrs.samples.sql.Condition.In;
import org.ddrs.samples.sql.Condition.Less;
import org.ddrs.samples.sql.Condition.Not;
import org.ddrs.samples.sql.Condition.Or;
import org.ddrs.samples.sql.Condition.Truth;
import org.ddrs.samples.sql.Operand;
import org.ddrs.samples.symbolic.where.Where;
import org.junit.jupiter.api.Test;

class WhereTest {
  private static final List<Operand> VALUES =
      List.of(Operand.Null.NULL, new Operand.Literal(0), new Operand.Literal(1));
  private static final Operand A = new Operand.Column("a");
  private static final Operand B = new Operand.Column("b");

  private static Operand operand(Random random) {
    return random.nextInt(3) == 0 ? VALUES.get(random.nextInt(3)) : random.nextBoolean() ? A : B;
  }

  private static Condition condition(Random random, int depth) {
    Supplier<List<Condition>> parts =
        () -> Stream.generate(() -> condition(random, depth - 1)).limit(random.nextInt(4)).toList();
    return switch (depth == 0 ? random.nextInt(7) : random.nextInt(7, 10)) {
      case 0 -> Truth.values()[random.nextInt(3)];
      case 1, 2 -> new Equal(operand(random), operand(random));
      case 3, 4, 5 -> new Less(operand(random), operand(random));
      case 6 ->
          new In(
              operand(random),
              Stream.generate(() -> operand(random)).limit(random.nextInt(3)).toList());
      case 7 -> new Not(condition(random, depth - 1));
      case 8 -> new And(parts.get());
      default -> new Or(parts.get());
    };
  }

  /** In Kleene's logic, "and" is the least of false, unknown and true, and "or" is the greatest. */
  private static Truth evaluate(Condition condition, Map<Operand, Operand> row) {
    if (condition instanceof Not not) {
      return Truth.values()[2 - evaluate(not.operand(), row).ordinal()];
    } else if (condition instanceof And and) {
      return and.parts().stream()
          .map(part -> evaluate(part, row))
          .min(Truth::compareTo)
          .orElse(Truth.TRUE);
    } else if (condition instanceof Or or) {
      return or.parts().stream()
          .map(part -> evaluate(part, row))
          .max(Truth::compareTo)
          .orElse(Truth.FALSE);
    } else if (condition instanceof In in) {
      return evaluate(
          new Or(
              in.choices().stream()
                  .<Condition>map(choice -> new Equal(in.value(), choice))
                  .toList()),
          row);
    } else if (condition instanceof Equal equal) {
      return compare(equal.left(), equal.right(), 0, row);
    }
    return condition instanceof Less less
        ? compare(less.left(), less.right(), -1, row)
        : (Truth) condition;
  }

  private static Truth compare(Operand left, Operand right, int wanted, Map<Operand, Operand> row) {
    if (row.getOrDefault(left, left) instanceof Operand.Literal one
        && row.getOrDefault(right, right) instanceof Operand.Literal other) {
      return Long.compare(one.value(), other.value()) == wanted ? Truth.TRUE : Truth.FALSE;
    }
    return Truth.UNKNOWN;
  }

  @Test
  void aNormalFormHasTheTruthOfItsConditionInEveryRow() {
    Random random = new Random(1);
    for (int trial = 0; trial < 5000; trial++) {
      Condition condition = condition(random, trial % 6);
      Condition normal = Where.normalise(condition);

      assertThat(Where.normalise(normal)).isSameAs(normal);
      for (Operand a : VALUES) {
        for (Operand b : VALUES) {
          Map<Operand, Operand> row = Map.of(A, a, B, b);
          assertThat(evaluate(normal, row))
              .as("%s in %s", condition, row)
              .isEqualTo(evaluate(condition, row));
        }
      }
    }
  }

  @Test
  void negationsMoveToTheComparisonsWhichStayTheSameObjects() {
    Condition less = new Less(A, B);
    Condition equal = new Equal(A, B);
    Condition normal =
        Where.normalise(
            new Not(new Or(List.of(new Not(less), Truth.FALSE, new Or(List.of(equal))))));

    assertThat(normal).isEqualTo(new And(List.of(less, new Not(equal))));
    assertThat(((And) normal).parts().get(0)).isSameAs(less);
  }

  @Test
  void aNormalTreeCostsNoAllocation() {
    Random random = new Random(2);
    Condition[] trees =
        Stream.generate(() -> Where.normalise(condition(random, 5)))
            .limit(1000)
            .toArray(Condition[]::new);
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    // The JVM itself allocates now and then, while it links and compiles.
    for (int round = 0; round < 5; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (Condition tree : trees) {
        Where.normalise(tree);
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }

    assertThat(least).isZero();
  }
}
