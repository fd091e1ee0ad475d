package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.ddrs.runtime.Meter;
import org.ddrs.runtime.RewritingInterruptedException;
import org.ddrs.runtime.StepLimitException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Isolated
class MeteredTest {
  private static final String ENDLESS = "99999999999 * 99999999999";

  private static final String TREES =
      """
      spec Test
      sort T
      var x, y: T
      op zero: T  written 0
      op next(x: T): T  written S(x)
      op pair(x: T, y: T): T
      op copy(x: T): T
      op spin(x: T): T
      op dive(x: T): T
      op tree(x: T): T
      op same(x: T, y: T): T
      op probe(x: T, y: T): T
      rules
        copy(0) = 0
        copy(S(x)) = S(copy(x))
        spin(x) = spin(x)
        dive(0) = spin(0)
        dive(S(x)) = S(dive(x))
        tree(0) = 0
        tree(S(x)) = pair(tree(x), tree(x))
        same(x, x) = 0
        probe(S(x), y) = 0 if probe(x, 0) == probe(x, S(0))
      """;

  private static Loaded intDub;
  private static Loaded trees;

  @BeforeAll
  static void compile(@TempDir Path folder) throws Exception {
    intDub = Loaded.of(Backend.of(Fixtures.paper("decimal", "IntDub")), true, false);
    trees = Loaded.of(Backend.of(Fixtures.read(folder, TREES)), true, false);
  }

  private static String tally(int n) {
    return "S(".repeat(n) + "0" + ")".repeat(n);
  }

  @Test
  void stopsAtItsBudgetAndStartsNoThread() {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    Meter meter = new Meter(1_000_000);
    assertThatThrownBy(() -> intDub.call("parse", ENDLESS, meter))
        .isInstanceOf(StepLimitException.class)
        .hasMessage("stopped at the limit of 1000000 steps");
    assertThat(meter.steps()).isEqualTo(1_000_000);
    assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(before);
  }

  @Test
  void countsTheStepsOfEveryVector() throws Exception {
    List<String> lines =
        Files.readAllLines(
            Fixtures.SAMPLES.resolve("decimal/src/test/resources/vectors/IntDub.tsv"));
    for (String line : lines.subList(1, lines.size())) {
      String[] columns = line.split("\t");
      long steps = Long.parseLong(columns[3]);
      Meter meter = new Meter(steps);
      assertThat(intDub.call("parse", columns[0], meter)).hasToString(columns[1]);
      assertThat(meter.steps()).as(line).isEqualTo(steps);
      if (steps > 0) {
        assertThatThrownBy(() -> intDub.call("parse", columns[0], new Meter(steps - 1)))
            .isInstanceOf(StepLimitException.class);
      }
    }
  }

  @Test
  void sharesABudgetBetweenCallsAndChargesForNumbers() throws Exception {
    Meter meter = new Meter(1000);
    Object number = intDub.call("of", BigInteger.TEN.pow(399), meter);
    intDub.call("of", BigInteger.TEN.pow(399), meter);
    assertThat(meter.steps()).isEqualTo(800);
    intDub.call("successor", number, meter);
    assertThat(meter.steps()).isEqualTo(801);
    assertThatThrownBy(() -> intDub.call("parse", "1".repeat(200), meter))
        .isInstanceOf(StepLimitException.class);
  }

  @Test
  void countsOnceWhatStartsAgainOnTheDeepStack() throws Exception {
    Meter meter = new Meter(300_001);
    assertThat(trees.call("parse", "copy(" + tally(300_000) + ")", meter))
        .hasToString(tally(300_000));
    assertThat(meter.steps()).isEqualTo(300_001);
  }

  /** Both take exponential time, in which no rule is applied. */
  @ParameterizedTest
  @ValueSource(strings = {"same(tree(%1$s), tree(%1$s))", "probe(%s, 0)"})
  void boundsTheWorkOfConditions(String pattern) {
    assertThatThrownBy(() -> trees.call("parse", pattern.formatted(tally(100)), new Meter(100_000)))
        .isInstanceOf(StepLimitException.class);
  }

  /** The best of five is taken, since the machine may pause any one of them. */
  @Test
  void stopsWithin100MillisecondsOfAnInterrupt() throws Exception {
    long best = Long.MAX_VALUE;
    for (int trial = 0; trial < 5; trial++) {
      best = Math.min(best, interrupt(intDub, ENDLESS));
    }
    assertThat(Duration.ofNanos(best)).isLessThan(Duration.ofMillis(100));
  }

  @Test
  void passesAnInterruptOnToTheDeepStack() throws Exception {
    interrupt(trees, "dive(" + tally(100_000) + ")");
  }

  /** Checks that the call ends and leaves no thread, and gives the nanoseconds that it went on. */
  private static long interrupt(Loaded normaliser, String term) throws Exception {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    FutureTask<Boolean> call =
        new FutureTask<>(
            () -> {
              assertThatThrownBy(() -> normaliser.call("parse", term))
                  .isInstanceOf(RewritingInterruptedException.class);
              return Thread.currentThread().isInterrupted();
            });
    Thread caller = new Thread(call);
    caller.setDaemon(true);
    caller.start();
    caller.join(300);
    assertThat(call).isNotDone();
    long start = System.nanoTime();
    caller.interrupt();
    caller.join(20_000);
    long time = System.nanoTime() - start;
    assertThat(call).isDone();
    assertThat(call.get()).as("the interrupt status").isTrue();
    assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(before);
    return time;
  }

  @Test
  void leavesOtherCodeAlone() throws Exception {
    Backend backend = Backend.of(Fixtures.paper("decimal", "IntDub"));
    assertThat(
            backend
                .generate(Compiled.target(17, false), false)
                .sources()
                .get("org/test/intdub/IntDub.java"))
        .doesNotContain("Meter", "step()");
    Loaded plain = Loaded.of(backend, false, false);
    Thread.currentThread().interrupt();
    assertThat(Loaded.value(plain.call("parse", "123 * 4567"))).isEqualTo(561_741);
    assertThatThrownBy(() -> intDub.call("parse", "1 + 1"))
        .isInstanceOf(RewritingInterruptedException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
