package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.loop.Loop;
import org.ddrs.generator.internal.proof.termination.Search;
import org.ddrs.runtime.DeepStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** A quick, fixed part of the Termination Problem Database. {@code scripts/tpdb} runs it all. */
@EnabledIfSystemProperty(named = "ddrs.corpus", matches = ".+")
class TpdbTest {
  private static List<Path> problems(String answer) throws IOException {
    Path folder = Path.of(System.getProperty("ddrs.corpus"), "tpdb");
    return Files.readAllLines(folder.resolve("verdicts.tsv")).stream()
        .filter(line -> line.endsWith("\t" + answer))
        .map(line -> folder.resolve(line.substring(0, line.indexOf('\t'))))
        .toList();
  }

  /** The search for a proof also runs alone, since a loop would end it before it could go wrong. */
  @Test
  void provesNoProblemThatDoesNotTerminate() throws Exception {
    List<Path> problems = problems("NO");
    int refuted = 0;
    for (Path problem : problems) {
      RewriteSystem system;
      try {
        system = Fixtures.read(problem);
      } catch (DdrsException e) {
        assertThat(e.getMessage().lines().filter(line -> line.contains(": error: ")))
            .allMatch(
                line ->
                    line.matches(
                        ".*in rule \\d+, variable \\S+ occurs on the right but not on the left"));
        continue;
      }
      assertThat(Plain.searchForProofOnly(system, 5_000_000)).as("%s", problem).isEmpty();
      refuted += search(system, 10_000_000).loop().isPresent() ? 1 : 0;
    }
    assertThat(refuted).isGreaterThanOrEqualTo(problems.size() * 2 / 5);
  }

  @Test
  void provesMostOfEveryTenthProblemThatTerminates() throws Exception {
    List<Path> problems = problems("YES");
    int tried = 0;
    int proved = 0;
    for (int i = 0; i < problems.size(); i += 10, tried++) {
      RewriteSystem system = Fixtures.read(problems.get(i));
      Search<Loop> search = search(system, 20_000_000);
      assertThat(search.loop()).as("%s", problems.get(i)).isEmpty();
      if (search.certificate().isPresent()) {
        search.certificate().get().verify(Plain.translate(system), Fuel.unlimited());
        proved++;
      }
    }
    assertThat(100 * proved).isGreaterThanOrEqualTo(65 * tried);
  }

  /** The limit is a count of steps, so that the test does not depend on the machine. */
  private static Search<Loop> search(RewriteSystem system, long units) {
    Search<Loop> search = new Search<>(Plain.translate(system), (loop, fuel) -> Optional.of(loop));
    DeepStack.retry(() -> Fuel.unlimited().completes(units, search::run));
    return search;
  }
}
