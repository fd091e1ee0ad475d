package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** Evaluation that is not metered, and still stops. */
@Isolated
class InterruptTest {
  private static final String ENDLESS =
      Fixtures.NATURALS
          + """
          op spin(x: T): T
          op tree(x: T): T
          op both(x: T, y: T): T
          op walk(x: T, y: T): T
          op pair(x: T, y: T): T
          rules
            spin(x) = spin(x)
            both(x, y) = x  if x == y
            tree(x) = walk(x, 0)
            walk(S(x), y) = both(walk(x, pair(y, 0)), walk(x, pair(S(0), y)))
            walk(0, y) = 0
          """;

  /** It runs out of time if generated code goes on in the background. */
  @Test
  @Timeout(60)
  void aLoopAndARecursionStopAndTheEvaluatorGoesOn(@TempDir Path folder) throws Exception {
    Evaluator evaluator =
        Evaluator.compile(
            Fixtures.read(folder, ENDLESS), Evaluator.Options.DEFAULT.withInterrupts());
    Thread caller = Thread.currentThread();
    for (String term : List.of("spin(0)", "tree(" + "S(".repeat(99) + "0" + ")".repeat(100))) {
      CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS).execute(caller::interrupt);
      assertThat(Fixtures.errors(() -> evaluator.evaluate(term, "<term>", 1)))
          .containsExactly("<term>:1:1: error: stopped by an interrupt");
      assertThat(Thread.interrupted()).isTrue();
      while (Thread.getAllStackTraces().values().stream()
          .flatMap(Stream::of)
          .anyMatch(frame -> frame.getClassName().startsWith("evaluated."))) {
        Thread.sleep(10);
      }
      assertThat(evaluator.evaluate("tree(S(0))", "<term>", 1)).isEqualTo("0");
    }
  }
}
