package org.ddrs.samples.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.ddrs.samples.symbolic.sorting.Nat;
import org.ddrs.samples.symbolic.sorting.Sequence;
import org.ddrs.samples.symbolic.sorting.Sorting;
import org.junit.jupiter.api.Test;

class SortingTest {
  private static Nat nat(int number) {
    return number == 0 ? Sorting.zero() : Sorting.successor(nat(number - 1));
  }

  private static Sequence sequence(IntStream numbers) {
    int[] all = numbers.toArray();
    Sequence sequence = Sorting.nil();
    for (int i = all.length - 1; i >= 0; i--) {
      sequence = Sorting.cons(nat(all[i]), sequence);
    }
    return sequence;
  }

  @Test
  void sortsAndMergesAsJavaDoes() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      int[] first = random.ints(random.nextInt(20), 0, 12).toArray();
      int[] second = random.ints(random.nextInt(20), 0, 12).toArray();
      Sequence sorted = Sorting.sort(sequence(IntStream.of(first)));
      assertThat(sorted).isEqualTo(sequence(IntStream.of(first).sorted()));
      assertThat(Sorting.merge(sorted, sequence(IntStream.of(second).sorted())))
          .isEqualTo(
              sequence(IntStream.concat(IntStream.of(first), IntStream.of(second)).sorted()));
    }
  }

  @Test
  void insertsIntoALongList() {
    Sequence zeros = sequence(IntStream.generate(() -> 0).limit(200_000));
    Sequence expected = sequence(IntStream.rangeClosed(0, 200_000).map(i -> i / 200_000));
    assertThat(Sorting.insert(nat(1), zeros).equals(expected)).isTrue();
  }
}
