package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Order(1)
class RandomSpecsTest {
  static IntStream seeds() {
    return IntStream.range(0, Seeds.COUNT);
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

  @Tag("slow")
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

  /**
   * A damaged spec is refused with diagnostics, or else gives code and exports; nothing else may
   * happen.
   */
  @Test
  @Tag("slow")
  void damagedSpecsNeverCrashTheGenerator(@TempDir Path folder) throws Exception {
    RewriteSystem paper = Fixtures.paper("decimal", "NatDub");
    List<Map.Entry<String, String>> texts =
        new ArrayList<>(List.of(Map.entry("ddrs", paper.text())));
    for (String name :
        List.of("run/Lists", "run/Balanced", "run/object", "run/Values", "expand/Schemes")) {
      texts.add(Map.entry("ddrs", Files.readString(Fixtures.RESOURCES.resolve(name + ".ddrs"))));
    }
    RewriteSystem sorting =
        Fixtures.read(Fixtures.SAMPLES.resolve("symbolic/src/main/ddrs/Sorting.ddrs"));
    texts.add(Map.entry("rec", sorting.export(Format.REC)));
    texts.add(Map.entry("trs", sorting.export(Format.WST)));
    texts.add(Map.entry("ari", ExportTest.AWKWARD));
    Random random = new Random(4);
    int accepted = 0;
    for (int trial = 0; trial < 25 * seeds().count(); trial++) {
      Map.Entry<String, String> text = texts.get(trial % texts.size());
      List<String> tokens =
          new ArrayList<>(List.of(text.getValue().split("(?<=[ (),\n])|(?=[(),\n'^])")));
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        String other = tokens.get(random.nextInt(tokens.size()));
        tokens.set(random.nextInt(tokens.size()), random.nextInt(3) == 0 ? "" : other);
      }
      try {
        RewriteSystem system =
            Fixtures.read(
                Files.writeString(
                    folder.resolve("Test." + text.getKey()), String.join("", tokens)));
        Compiled.generate(system, 17);
        ExportTest.roundTrips(system, folder);
        accepted++;
      } catch (DdrsException e) {
        assertThat(e.getMessage()).containsPattern("^.*Test\\.\\w+:\\d+:\\d+: error: ");
      }
    }
    assertThat(accepted).isPositive();
  }
}
