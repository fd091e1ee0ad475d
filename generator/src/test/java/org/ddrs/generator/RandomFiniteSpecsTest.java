package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Code that computes on words against the interpreter, with and without stuck calls. */
@Tag("slow")
class RandomFiniteSpecsTest {
  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, Seeds.COUNT / 2);
  }

  @Test
  void theseSpecsMeetEveryKindOfCodeForWords() throws Exception {
    StringBuilder sources = new StringBuilder();
    for (int seed = 0; seed < 10; seed++) {
      RewriteSystem system = Fixtures.read(folder, new RandomFiniteSpec(seed).text());
      sources.append(Compiled.generate(system, 17).sources().get("org/test/test/Test.java"));
    }
    assertThat(sources)
        .contains(
            "The constant has all results",
            "Word >= 0",
            "long packS8(",
            "unpackS8(",
            "Value[slot]");
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void generatedCodeAgreesWithTheInterpreter(int seed) throws Exception {
    RandomFiniteSpec spec = new RandomFiniteSpec(seed);
    RewriteSystem system = Fixtures.read(folder, spec.text());
    Agreement code =
        new Agreement(
            system,
            List.of(
                new Agreement.Variant(17, false, Set.of()),
                new Agreement.Variant(17, false, Set.of("precompute"))));
    assertThat(code.onMany(300, spec::closedTerm)).isGreaterThan(200);
  }
}
