package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a build prints of the findings. */
class BuildLogTest {
  /** Each rule of {@code kind} is right on normal forms, and overlaps the first two. */
  private static final String KINDS =
      """
      spec Test
      sort T, Kind
      var x: T
      op a: T
      op f(x: T): T
      op g(x: T): T
      op leaf: Kind
      op node: Kind
      op kind(x: T): Kind
      rules
        f(a) = a
        g(a) = a
        kind(a) = leaf
        kind(f(x)) = node
        kind(g(x)) = node
      """;

  @TempDir Path folder;

  private List<String> lines(String text) {
    return text.replace(folder + File.separator, "").lines().toList();
  }

  private List<String> warnings(String spec) throws Exception {
    List<String> warnings = new ArrayList<>();
    ProofMode.WARN.enforceBriefly(checkers(spec), "more", warnings::add);
    return lines(String.join("\n", warnings));
  }

  private List<String> errors(String spec) throws Exception {
    List<Checker> checkers = checkers(spec);
    return lines(
        catchThrowableOfType(
                DdrsException.class,
                () -> ProofMode.REFUTE.enforceBriefly(checkers, "more", warning -> {}))
            .getMessage());
  }

  private List<Checker> checkers(String spec) throws Exception {
    return List.of(Checker.of(Fixtures.read(folder, spec)));
  }

  @Test
  void groupsForksThatGeneratedCodeCannotReachAndSaysWhatToDo() throws Exception {
    assertThat(errors(KINDS))
        .containsExactly(
            "Test.ddrs:14:3: error: kind(f(a)) has two normal forms, leaf and node",
            "  kind(f(x)) = node",
            "  ^^^^^^^^^^^^^^^^^",
            "  the rule at Test.ddrs:11 gives kind(a), which reduces to leaf",
            "  the rule at Test.ddrs:14 gives node",
            "  Generated code cannot reach this term, since it rewrites f(a) first.",
            "  Make the rules agree or exclude each other; or, if the first match is meant to win, put them under rules in order.",
            "  And 1 more of this kind, at Test.ddrs:15.",
            "note: ground-confluence is refuted for Test",
            "note: with proofs set to warn, these errors are warnings",
            "note: to see every finding in full, run more");
    List<String> all = new ArrayList<>();
    ProofMode.WARN.enforce(checkers(KINDS), all::add);
    assertThat(all).hasSize(2).allMatch(warning -> warning.contains("cannot reach this term"));
  }

  @Test
  void aForkThatGeneratedCodeMeetsIsNotHiddenAmongThose() throws Exception {
    assertThat(warnings(KINDS + "  kind(a) = node\n"))
        .containsSequence(
            "Test.ddrs:16:3: warning: kind(a) has two normal forms, leaf and node",
            "  the rule at Test.ddrs:13 gives leaf",
            "  the rule at Test.ddrs:16 gives node",
            "  Make the rules agree or exclude each other; or, if the first match is meant to win, put them under rules in order.",
            "Test.ddrs:14:3: warning: kind(f(a)) has two normal forms, leaf and node");
  }

  @Test
  void saysSoTooOfAnUnsoundRuleThatGeneratedCodeNeverApplies() throws Exception {
    String rules = "op p(x: T): T  means x\nrules\np(x) = x\nS(p(x)) = x";
    assertThat(errors(Fixtures.NATURALS + rules))
        .contains("  Generated code cannot reach this term, since it rewrites p(0) first.");
  }

  @Test
  void showsMoreErrorsThanWarningsAndCountsTheRest() throws Exception {
    String spec =
        IntStream.range(0, 12)
            .mapToObj(i -> "op stuck" + i + ": T\n")
            .collect(Collectors.joining("", Fixtures.NATURALS, "normal forms\nN = 0 | S(N)"));
    assertThat(warnings(spec))
        .hasSize(5)
        .endsWith(
            "note: normal-forms is refuted for Test: 9 more, at Test.ddrs:9, Test.ddrs:10, Test.ddrs:11 and elsewhere",
            "note: to see every finding in full, run more");
    assertThat(errors(spec)).filteredOn(line -> line.contains("is stuck")).hasSize(10);
  }

  @Test
  void keepsBothEndsOfWhatIsLong() throws Exception {
    String cycle =
        "spec Test\nsort T\nop c(i: 0..8): T\nrules\nc(i) = c({(i + 1) % 9}) for i in 0..8";
    assertThat(warnings(cycle))
        .hasSize(9)
        .contains("  (6 more lines)")
        .anyMatch(line -> line.contains("It happens under innermost evaluation too"));
    assertThat(warnings(Fixtures.NATURALS + "op big: T means 0\nrules\nbig = S^999(0)").get(0))
        .hasSizeLessThan(600)
        .contains("is unsound: big means 0", " ... ")
        .endsWith("means 999");
  }

  @Test
  void aBuildThatFailsAnywayShowsAPlainLoopAndSkipsTheLongSearch() throws Exception {
    assertThat(errors(KINDS + "  kind(a) = kind(a)\n"))
        .contains(
            "note: termination is refuted for Test", "note: ground-confluence is refuted for Test");

    Path cache = folder.resolve("cache");
    Checker checker = checkers(KINDS).get(0).withCache(cache);
    assertThatThrownBy(() -> ProofMode.REFUTE.enforce(List.of(checker), warning -> {}))
        .hasMessageContaining("ground-confluence is refuted");
    Path entry = cache.toFile().listFiles()[0].toPath();
    long before = Files.size(entry);
    checker.verdict(Property.TERMINATION);
    assertThat(Files.size(entry)).as("termination is decided only now").isGreaterThan(before);
  }

  @Test
  void namesNoCommandIfNothingIsLeftOut() throws Exception {
    assertThat(warnings(Fixtures.NATURALS + "op one: T\nnormal forms\nN = 0 | S(N)"))
        .containsExactly(
            "Test.ddrs:6:4: warning: one is stuck: no rule applies, and it is not a declared normal form");
  }
}
