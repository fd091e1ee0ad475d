package org.ddrs.generator.internal.proof.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.properties.Budget.Share;
import org.junit.jupiter.api.Test;

class BudgetTest {
  private final Budget budget = new Budget(Fuel.unlimited());

  private boolean affords(Share share, long units) {
    return budget.completes(share, fuel -> fuel.spend(units));
  }

  @Test
  void aSearchThatRunsManyTimesGetsItsShareOnce() {
    long tenth = Share.STUCK_TERM_TRIALS.units() / 10;
    assertThat(IntStream.range(0, 1000).filter(trial -> affords(Share.STUCK_TERM_TRIALS, tenth)))
        .hasSize(10);
  }

  @Test
  void noSearchTakesFromAnother() {
    for (Share share : Share.values()) {
      assertThat(affords(share, share.units())).isTrue();
      assertThat(affords(share, 1)).isFalse();
    }
  }
}
