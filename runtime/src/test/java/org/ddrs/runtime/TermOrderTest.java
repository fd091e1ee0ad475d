package org.ddrs.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ddrs.runtime.Stored.A;
import static org.ddrs.runtime.Stored.B;
import static org.ddrs.runtime.Stored.fork;
import static org.ddrs.runtime.Stored.full;
import static org.ddrs.runtime.Stored.links;
import static org.ddrs.runtime.Stored.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TermOrderTest {
  /** The definition, with no short cut but for one object. */
  private static int plain(Node left, Node right) {
    int order = Integer.compare(left.operatorSyntax().ordinal, right.operatorSyntax().ordinal);
    for (int i = 0; left != right && order == 0 && i < left.operatorSyntax().arity; i++) {
      order = plain((Node) left.argument(i), (Node) right.argument(i));
    }
    return order;
  }

  private static void assertOrder(Node left, Node right, int expected) {
    assertThat(TermOrder.compare(left, right)).isEqualTo(expected);
    assertThat(TermOrder.compare(right, left, new Meter(Long.MAX_VALUE))).isEqualTo(-expected);
  }

  @Test
  void theFirstDifferenceDecidesHoweverTermsAreShared() {
    Random random = new Random(4);
    for (int trial = 0; trial < 300; trial++) {
      List<Node[]> pairs = new ArrayList<>(List.<Node[]>of(new Node[] {A, A}, new Node[] {B, B}));
      for (int i = 0; i < 36; i++) {
        Node[] left = pairs.get(pairs.size() - 1 - random.nextInt(2));
        Node[] right = pairs.get(Math.max(0, pairs.size() - 1 - random.nextInt(5)));
        int side = random.nextInt(2);
        Node other = i > 25 && random.nextInt(8) == 0 ? left[random.nextInt(2)] : right[1 - side];
        pairs.add(new Node[] {fork(left[0], right[side]), fork(left[1], other)});
      }
      Node[] last = pairs.get(pairs.size() - 1);
      assertOrder(last[0], last[1], plain(last[0], last[1]));
    }
  }

  @Test
  void deepAndHugeTermsCompareAtOnce() {
    assertOrder(fork(full(40, A), A), fork(full(40, A), B), -1);
    assertOrder(full(10_000, B), full(10_000, B), 0);
    assertOrder(links(200_000, B), links(200_000, A), 1);
    assertOrder(run(Integer.MAX_VALUE, A), run(Integer.MAX_VALUE - 1, A), 1);
  }

  @Test
  void runsCompareAsTheirLinksDo() {
    List<Node> bases = List.of(A, B, fork(A, B));
    for (int i = 0; i < 81; i++) {
      Node one = bases.get(i % 3);
      Node other = bases.get(i / 3 % 3);
      int m = 1 + i / 9 % 3;
      int n = 1 + i / 27;
      int expected = plain(links(m, one), links(n, other));
      assertOrder(run(m, one), run(n, other), expected);
      assertOrder(full(40, run(m, one)), full(40, run(n, other)), expected);
    }
  }

  private enum Mode {
    ON {},
    OFF
  }

  @Test
  void valuesHaveTheirNaturalOrderAndTieOnlyIfEqual() {
    Notations spec = new Notations("d T CALL d double\nb T CALL b boolean\nm T CALL m BigDecimal");
    List<Node> ascending =
        Stream.of(
                "d(-Infinity) d(-1) d(-0.0) d(0) d(NaN) b(false) b(true) m(2.0) m(2.00) m(10)"
                    .split(" "))
            .map(text -> spec.read(text, ""))
            .toList();
    for (int i = 0; i < 100; i++) {
      Node again = spec.read(ascending.get(i % 10).toString(), "");
      assertOrder(ascending.get(i / 10), again, Integer.compare(i / 10, i % 10));
      assertThat(ascending.get(i / 10).equals(again)).isEqualTo(i / 10 == i % 10);
    }
    assertThat(TermOrder.compare(Mode.ON, Mode.OFF)).isEqualTo(-1);
    assertThat(TermOrder.compare(BigDecimal.TEN, BigDecimal.ONE)).isEqualTo(1);
  }

  @Test
  void aMeterPaysForPairsAndForLongValues() {
    Meter meter = new Meter(100);
    TermOrder.compare(fork(A, fork(A, B)), fork(A, fork(B, B)), meter);
    assertThat(meter.steps()).isEqualTo(4);
    assertThatThrownBy(() -> TermOrder.compare(links(99, A), links(99, A), new Meter(99)))
        .isInstanceOf(StepLimitException.class);
    assertThatThrownBy(() -> TermOrder.compare("a".repeat(9999), "a".repeat(9999), new Meter(99)))
        .isInstanceOf(StepLimitException.class);
  }
}
