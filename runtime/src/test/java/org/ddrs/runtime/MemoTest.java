package org.ddrs.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The table of a memo, and when it is used. */
class MemoTest {
  private final Memo memo = new Memo();
  private long lookUps;
  private long runs;

  private Object recall(int method, Object... arguments) {
    return memo.find(method, arguments).result();
  }

  private void store(Object result, int method, Object... arguments) {
    memo.store(memo.find(method, arguments), result);
  }

  /** A recursion that branches, in which a key says which calls are the same. */
  private void branch(int depth, long path, long distinct) {
    Memo.Entry entry = null;
    if (!memo.skips()) {
      lookUps++;
      entry = memo.find(0, new Object[] {depth, depth == 0 ? 0 : path % distinct});
      if (entry.result() != null) {
        return;
      }
    }
    runs++;
    if (depth > 0) {
      branch(depth - 1, 2 * path, distinct);
      branch(depth - 1, 2 * path + 1, distinct);
    }
    if (entry != null) {
      memo.store(entry, "");
    }
  }

  @Test
  void aResultBelongsToOneMethodAndEqualArguments() {
    store("found", 1, Stored.fork(Stored.A, Stored.run(5, Stored.B)), 7L, 0.0);
    assertThat(recall(1, Stored.fork(Stored.A, Stored.run(5, Stored.B)), 7L, 0.0))
        .isEqualTo("found");
    assertThat(recall(2, Stored.fork(Stored.A, Stored.run(5, Stored.B)), 7L, 0.0)).isNull();
    assertThat(recall(1, Stored.fork(Stored.A, Stored.run(6, Stored.B)), 7L, 0.0)).isNull();
    assertThat(recall(1, Stored.fork(Stored.A, Stored.run(5, Stored.B)), 7L, -0.0)).isNull();
  }

  @Test
  void argumentsWithOneHashAreToldApart() {
    assertThat("Aa").hasSameHashCodeAs("BB");
    store("first", 0, "Aa");
    assertThat(recall(0, "BB")).isNull();
  }

  @Test
  void aHugeTermIsFoundIfItIsBuiltOnTheSameParts() {
    Node huge = Stored.full(60, Stored.A);
    store("found", 0, Stored.fork(huge, Stored.B));
    assertThat(recall(0, Stored.fork(huge, Stored.B))).isEqualTo("found");
    assertThat(recall(0, Stored.fork(Stored.full(60, Stored.B), Stored.B))).isNull();
  }

  @Test
  void theTableIsBounded() {
    int calls = 1_200_000;
    IntStream.range(0, calls).forEach(i -> store("", 0, i));
    assertThat(IntStream.range(0, calls).filter(i -> recall(0, i) != null).count())
        .isBetween(50_000L, 1L << 20);
  }

  @Test
  void aShortComputationLooksUpNothing() {
    branch(11, 1, 1);
    assertThat(lookUps).isZero();
  }

  @Test
  void repeatsAreFound() {
    branch(50, 1, 100);
    assertThat(runs).isLessThan(1_000_000);
  }

  /** Half of all calls are the same leaf, but a hit on that saves nothing. */
  @Test
  void itBacksOffWhereHitsDoNotPay() {
    branch(21, 1, Long.MAX_VALUE);
    assertThat(lookUps).isBetween(1L, runs / 100);
  }
}
