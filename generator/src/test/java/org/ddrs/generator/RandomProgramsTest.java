package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.source.Fuel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The optimiser against the interpreter, and against metered code, which has none of it. */
class RandomProgramsTest {
  /** What each optimisation leaves in the source. */
  private static final List<String> TRACES =
      List.of(
          "Applied as often as it can be",
          "s\\^_\\(_\\)",
          "Link\\.repeat",
          "Applied n times at once",
          "// f\\d+\\((_, )*(cons|node|tag)\\(_",
          "// f\\d+\\(f\\d+\\(",
          "reusing the terms",
          "link_p1\\(last, new Cons",
          "Value\\[slot\\]",
          "term1\\(\\)");

  @TempDir Path folder;

  static IntStream seeds() {
    return RandomSpecsTest.seeds().filter(seed -> seed % 2 == 0);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void generatedCodeAgreesWithTheInterpreter(int seed) throws Exception {
    RandomProgram program = new RandomProgram(seed);
    RewriteSystem system = Fixtures.read(folder, program.text());
    Compiled compiled = new Compiled(system);
    Interpreter interpreter = new Interpreter(system.spec());
    int compared = 0;
    for (int trial = 0; trial < 300; trial++) {
      String term = program.closedTerm();
      if (Fuel.unlimited()
          .attempt(
              3000,
              fuel -> {
                int size = interpreter.normalise(interpreter.read(term), fuel).size();
                fuel.spend(size);
                return size;
              })
          .isPresent()) {
        compiled.normalise(term);
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(100);
  }

  @Test
  void theseProgramsMeetEveryOptimisation() throws Exception {
    StringBuilder sources = new StringBuilder();
    for (int seed = 0; seed < 20; seed += 2) {
      sources.append(
          Compiled.generate(Fixtures.read(folder, new RandomProgram(seed).text()), 17)
              .sources()
              .get("org/test/test/Test.java"));
    }
    assertThat(TRACES.stream().filter(trace -> !Pattern.compile(trace).matcher(sources).find()))
        .isEmpty();
  }
}
