package org.ddrs.generator.internal.analysis.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ValueSetTest {
  private static final int WINDOW = 2000;

  private static boolean contains(ValueSet set, long value) {
    BigInteger number = BigInteger.valueOf(value);
    return set.parts().stream()
        .anyMatch(
            part ->
                part.spansPartOf(Progression.of(number))
                    && (part.step().signum() == 0
                        || number.subtract(part.first()).mod(part.step()).signum() == 0));
  }

  private static ValueSet around(List<Long> values) {
    return values.stream()
        .map(BigInteger::valueOf)
        .map(ValueSet::of)
        .reduce(ValueSet.EMPTY, ValueSet::union);
  }

  /** Members of the set, near zero and far from it. */
  private static List<Long> members(ValueSet set) {
    return LongStream.rangeClosed(-WINDOW, WINDOW)
        .filter(n -> Math.abs(n) < 40 || Math.abs(n) > WINDOW - 20)
        .filter(n -> contains(set, n))
        .boxed()
        .toList();
  }

  private static ValueSet random(Random random) {
    long stride = 1 + random.nextInt(4);
    long offset = random.nextInt(4);
    List<Long> values =
        random.longs(1 + random.nextInt(4), -6, 7).map(n -> n * stride + offset).boxed().toList();
    ValueSet set =
        random.nextBoolean()
            ? around(values)
            : around(values).widenedFrom(around(values.subList(0, 1)));
    assertThat(values).allMatch(value -> contains(set, value));
    return set;
  }

  @Test
  void holdsEverySumAndProduct() {
    Random random = new Random(3);
    for (int trial = 0; trial < 400; trial++) {
      ValueSet a = random(random);
      ValueSet b = random(random);
      ValueSet sum = a.plus(b);
      ValueSet product = a.times(b);
      List<Long> right = members(b);
      for (long x : members(a)) {
        assertThat(right)
            .as("%d of %s, with %s", x, a, b)
            .isNotEmpty()
            .allMatch(y -> contains(sum, x + y) && contains(product, x * y));
      }
    }
  }

  @Test
  void leavesOutTheNumbersNearZero() {
    ValueSet nonZero = around(List.of(-2L, -1L, 1L, 2L)).widenedFrom(around(List.of(-1L, 1L)));
    assertThat(nonZero.times(around(List.of(3L))).plus(around(List.of(1L))))
        .hasToString("-2, -5, ... or 4, 7, ...");
  }
}
