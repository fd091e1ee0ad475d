package org.ddrs.benchmarks.sql;

import static org.assertj.core.api.Assertions.assertThat;

import org.ddrs.samples.sql.Condition;
import org.ddrs.samples.symbolic.where.Where;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NormalisingTest {
  @ParameterizedTest
  @EnumSource
  void bothSidesGiveEqualTreesAndKeepTheSameOnes(Workload workload) {
    int kept = 0;
    for (Condition condition : workload.conditions()) {
      Condition bySpec = Where.normalise(condition);
      Condition byHand = ByHand.normalise(condition);

      assertThat(bySpec).isEqualTo(byHand);
      assertThat(bySpec == condition).isEqualTo(byHand == condition);
      kept += bySpec == condition ? 1 : 0;
    }
    assertThat(kept == Workload.CONDITIONS).isEqualTo(workload == Workload.NORMAL);
  }
}
