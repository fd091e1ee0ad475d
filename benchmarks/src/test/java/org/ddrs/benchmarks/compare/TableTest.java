package org.ddrs.benchmarks.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ddrs.benchmarks.peers.Failure;
import org.junit.jupiter.api.Test;

/** The sums of the report, and its three forms. */
class TableTest {
  private static final Outcome STOPPED = Outcome.of(Failure.Kind.STOPPED, 10);
  private static final Outcome OVERFLOW = Outcome.of(Failure.Kind.OVERFLOW, 10);

  private final Table table =
      new Table(
          Group.WARM,
          List.of(
              row("<win>", Outcome.of(1), Outcome.of(8), Outcome.of(9)),
              row("defeat", Outcome.of(2), Outcome.of(4), Outcome.of(1)),
              row("alone", Outcome.of(2), STOPPED, OVERFLOW)));

  private static Row row(String name, Outcome ours, Outcome p, Outcome q) {
    return new Row(
        name, ours, Optional.of(Outcome.of(4)), new TreeMap<>(Map.of("P", p, "Q", q)), Map.of());
  }

  @Test
  void ratiosAreAgainstTheFastestPeerOfEachRow() {
    assertThat(table.markdown())
        .contains(
            "| <win> | 1,000 | 4,000 | 8,000 | 9,000 | **8.00** | 2.00 |",
            "| **0.500** (loss) | 0.250 (loss) |",
            "| > 10,000 | overflow | **> 5.00** | > 2.50 |",
            "fastest peer: median 5.00, least 0.500 (defeat), losses 1 of 3.",
            "without memoisation: median 2.00, least 0.250 (defeat)",
            "Q alone: median 4.75, least 0.500 (defeat), losses 1 of 2.");
    assertThat(Chart.draw(List.of(table)))
        .contains("&lt;win>", "8.00 (P)", "0.500 (Q)", "> 5.00 (P)", "<circle");
  }

  @Test
  void aRowThatOnlyAPeerFinishesIsTheWorstLoss() {
    Table lost = new Table(Group.PROCESS, List.of(row("lost", STOPPED, Outcome.of(9), OVERFLOW)));
    assertThat(lost.markdown()).contains("least 0.00 (lost), losses 1 of 1");
    assertThat(Table.tsv(List.of(lost))).endsWith("process\tlost\tInfinity\t9\n");
  }

  @Test
  void thePaperSetIsAlsoSummedWithoutUnaryRows() {
    Row unary = row(Workload.UNARY.description(), Outcome.of(1), Outcome.of(1000), OVERFLOW);
    assertThat(new Table(Group.PAPER, List.of(unary, table.rows().get(0))).markdown())
        .contains("fastest peer: median 504,", "without the unary rows: median 8.00,");
  }

  @Test
  void tsvHasTheSecondsOfTheFastestPeer() {
    assertThat(Table.tsv(List.of(table)).lines())
        .containsExactly(
            "set\tbenchmark\tddrs\tpeer",
            "warm\t<win>\t1\t8",
            "warm\tdefeat\t2\t1",
            "warm\talone\t2\t10");
  }
}
