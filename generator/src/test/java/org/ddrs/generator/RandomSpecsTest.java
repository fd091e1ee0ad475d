package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RandomSpecsTest {
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("ddrs.seeds", 40));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void generatedCodeAgreesWithTheInterpreter(int seed, @TempDir Path folder) throws Exception {
    RandomSpec spec = new RandomSpec(seed);
    compare(Fixtures.read(folder, spec.text()), () -> spec.closedTerm(4));
  }

  static IntStream fewerSeeds() {
    return seeds().filter(seed -> seed % 2 == 0);
  }

  @ParameterizedTest
  @MethodSource("fewerSeeds")
  void theyAgreeWithSortsAndJavaValues(int seed, @TempDir Path folder) throws Exception {
    RandomSortedSpec spec = new RandomSortedSpec(seed, true);
    compare(Fixtures.read(folder, spec.text()), spec::closedTerm);
  }

  private static void compare(RewriteSystem system, Supplier<String> terms) throws Exception {
    Compiled compiled = new Compiled(system);
    int rewritten = 0;
    for (int trial = 0; trial < 500; trial++) {
      String term = terms.get();
      rewritten += compiled.normalise(term).equals(term.replace("()", "")) ? 0 : 1;
    }
    assertThat(rewritten).isPositive();
  }

  /** A damaged spec is refused with diagnostics, or else gives code; nothing else may happen. */
  @Test
  void damagedSpecsNeverCrashTheGenerator(@TempDir Path folder) throws Exception {
    List<String> texts = new ArrayList<>(List.of(Fixtures.paper("decimal", "NatDub").text()));
    for (String name :
        List.of("run/Lists", "run/Balanced", "run/object", "run/Values", "expand/Schemes")) {
      texts.add(Files.readString(Fixtures.RESOURCES.resolve(name + ".ddrs")));
    }
    Random random = new Random(4);
    int accepted = 0;
    for (int trial = 0; trial < 25 * seeds().count(); trial++) {
      List<String> tokens =
          new ArrayList<>(
              List.of(texts.get(trial % texts.size()).split("(?<=[ (),\n])|(?=[(),\n'^])")));
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        String other = tokens.get(random.nextInt(tokens.size()));
        tokens.set(random.nextInt(tokens.size()), random.nextInt(3) == 0 ? "" : other);
      }
      try {
        Compiled.generate(Fixtures.read(folder, String.join("", tokens)), 17);
        accepted++;
      } catch (DdrsException e) {
        assertThat(e.getMessage()).containsPattern("^.*Test.ddrs:\\d+:\\d+: error: ");
      }
    }
    assertThat(accepted).isPositive();
  }
}
