package org.ddrs.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class DeepStackTest {
  private static int depth(int n) {
    return n == 0 ? 0 : 1 + depth(n - 1);
  }

  @Test
  void staysOnTheCallersThreadIfItCan() {
    assertThat(DeepStack.call(Thread::currentThread)).isSameAs(Thread.currentThread());
  }

  @Test
  void recursesFarPastTheCallersStack() {
    assertThat(DeepStack.call(() -> depth(2_000_000))).isEqualTo(2_000_000);
  }

  @Test
  void leavesNoThreadAndKeepsAnInterrupt() {
    Thread.currentThread().interrupt();
    Thread worker = DeepStack.retry(Thread::currentThread);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(worker.isAlive()).isFalse();
  }

  @Test
  void passesFailuresOn() {
    assertThatThrownBy(() -> DeepStack.retry(() -> Integer.parseInt("x")))
        .isInstanceOf(NumberFormatException.class);
    assertThatThrownBy(() -> DeepStack.retry(() -> new long[Integer.MAX_VALUE]))
        .isInstanceOf(OutOfMemoryError.class);
  }

  @Test
  void reportsRecursionWithoutEnd() {
    System.setProperty("ddrs.stack.megabytes", "4");
    try {
      assertThatThrownBy(() -> DeepStack.call(() -> depth(-1)))
          .isInstanceOf(RecursionLimitException.class)
          .hasMessageContainingAll("4 MB", "ddrs.stack.megabytes");
    } finally {
      System.clearProperty("ddrs.stack.megabytes");
    }
  }
}
