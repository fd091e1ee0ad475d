package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.back.ir.IrPrinter;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Unfolded right sides against the interpreter. */
@Tag("slow")
class RandomDigitTreesTest {
  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, Seeds.COUNT / 2);
  }

  @Test
  void mostOfTheseSpecsAreUnfolded() throws Exception {
    int unfolded = 0;
    for (int seed = 0; seed < 20; seed++) {
      RewriteSystem system = Fixtures.read(folder, new RandomDigitTrees(seed).text());
      String before = IrPrinter.print(Lowered.of(system, false, List.of()));
      String after = IrPrinter.print(Lowered.of(system, false, List.of("unfold")));
      unfolded += before.equals(after) ? 0 : 1;
    }
    assertThat(unfolded).isGreaterThan(10);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void generatedCodeAgreesWithTheInterpreter(int seed) throws Exception {
    RandomDigitTrees spec = new RandomDigitTrees(seed);
    RewriteSystem system = Fixtures.read(folder, spec.text());
    Agreement code =
        new Agreement(
            system,
            List.of(
                new Agreement.Variant(17, false, Set.of()),
                new Agreement.Variant(17, false, Lowered.allBut(List.of("unfold")))));
    assertThat(code.onMany(300, spec::closedTerm)).isGreaterThan(30);
  }
}
