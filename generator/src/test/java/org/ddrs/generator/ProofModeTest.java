package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProofModeTest {
  private static final String NATURALS =
      """
      sort N
      var x: N
      op zero: N        means 0
      op next(x: N): N  means x + 1
      op same(x: N): N  means x
      normal forms
        All = zero | next(All)
      rules
      """;

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Checker checker(String name, String text) throws Exception {
    return Checker.of(
        Fixtures.read(Files.writeString(folder.resolve(name + ".ddrs"), "spec " + name + text)));
  }

  private List<String> errors(ProofMode mode, Checker... checkers) {
    return catchThrowableOfType(
            DdrsException.class, () -> mode.enforce(List.of(checkers), warnings::add))
        .getMessage()
        .replace(folder + File.separator, "")
        .lines()
        .filter(line -> !line.startsWith(" "))
        .toList();
  }

  @Test
  void failsOnAnUnknownPropertyOnlyIfProofsAreRequired() throws Exception {
    Checker checker =
        checker("Doubtful", "\n" + NATURALS + "  same(x) = x\n  other(x) = x\nop other(x: N): N");
    String reason = "sound is unknown for Doubtful: other has no meaning";
    ProofMode.OFF.enforce(List.of(checker), warnings::add);
    assertThat(warnings).isEmpty();
    ProofMode.REFUTE.enforce(List.of(checker), warnings::add);
    assertThat(warnings).anyMatch(line -> line.contains("Doubtful.ddrs:12:4: warning: " + reason));
    assertThat(errors(ProofMode.REQUIRE, checker).get(0))
        .startsWith("Doubtful.ddrs:12:4: error: " + reason);
  }

  @Test
  void reportsAnInheritedFaultOnce() throws Exception {
    Checker parent = checker("Parent", "\n" + NATURALS + "  same(x) = next(x)");
    assertThat(errors(ProofMode.REFUTE, parent, checker("Child", " extends Parent")))
        .containsExactly(
            "Parent.ddrs:10:3: error: this rule is unsound: same(zero) means 0, but next(zero) means 1 (with x = zero)",
            "note: sound is refuted for Parent",
            "note: sound is refuted for Child",
            "note: with proofs set to warn, these errors are warnings");
    assertThat(warnings).isEmpty();
  }

  @Test
  void leavesOutWhatFollowsFromAMissingRule() throws Exception {
    Checker checker = checker("Partial", "\n" + NATURALS + "  same(zero) = zero");
    assertThat(checker.verdict(Property.DISTINCT_VALUES)).isEqualTo(Verdict.REFUTED);
    assertThat(errors(ProofMode.REFUTE, checker))
        .filteredOn(line -> line.contains("error:"))
        .singleElement()
        .asString()
        .contains("same(next(zero)) is stuck");
  }

  @ParameterizedTest
  @CsvSource({"Order, ground-confluence", "Empty, inhabited"})
  void failsOnTheOtherRefutations(String name, String property) throws Exception {
    Checker checker =
        Checker.of(Fixtures.read(Fixtures.RESOURCES.resolve("check/" + name + ".ddrs")));
    assertThat(errors(ProofMode.REFUTE, checker))
        .contains("note: " + property + " is refuted for " + name);
  }

  @Test
  void failsOnALoopOnlyIfItIsInnermostOrProofsAreRequired() throws Exception {
    String rules = "\n" + NATURALS + "  same(x) = x\n";
    assertThat(
            errors(ProofMode.REFUTE, checker("Inner", rules + "  same(next(x)) = same(next(x))")))
        .contains(
            "Inner.ddrs:11:3: error: same(next(x)) can be rewritten for ever",
            "note: termination is refuted for Inner");

    Checker outer = checker("Outer", rules + "  next(same(x)) = next(same(x))");
    warnings.clear();
    ProofMode.REFUTE.enforce(List.of(outer), warnings::add);
    assertThat(outer.verdict(Property.TERMINATION)).isEqualTo(Verdict.REFUTED);
    assertThat(warnings.get(0))
        .contains("Outer.ddrs:11:3: warning: next(same(x)) can be rewritten for ever");
    assertThat(warnings.get(1)).contains("warning: ground-confluence is unknown");
    assertThat(errors(ProofMode.REQUIRE, outer)).contains("note: termination is refuted for Outer");
  }
}
