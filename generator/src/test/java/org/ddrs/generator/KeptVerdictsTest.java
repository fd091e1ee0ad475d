package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A checker writes each verdict that it decides, so an untouched cache shows that none was. */
class KeptVerdictsTest {
  private static final String SPEC =
      """
      spec Test
      param top = 1
      sort T
      var x, y: T
      op zero: T        written 0     means 0
      op next(x: T): T  written S(x)  means x + 1
      op plus(x: T, y: T): T  written x + y  means x + y
      op c(i: 0..top): T  means i
      normal forms
        N = 0 | S(N)
      rules
        [a] x + 0 = x
        x + S(y) = S(x + y)
        x + S(0) = x  if x == 0
        c(i) = S^i(0)  for i in 0..1
      """;

  @TempDir Path folder;

  private Path cache() {
    return folder.resolve("cache");
  }

  private RewriteSystem read(String path, String text) throws Exception {
    Files.createDirectories(folder.resolve(path).getParent());
    return Fixtures.readBesidePaper(Files.writeString(folder.resolve(path), text));
  }

  private static List<Object> results(Checker checker) throws DdrsException {
    List<Object> results = new ArrayList<>(checker.warnings());
    for (Property property : Property.values()) {
      results.addAll(List.of(checker.verdict(property), checker.evidence(property)));
    }
    ProofMode.WARN.enforceBriefly(List.of(checker), "more", results::add);
    return results;
  }

  /** Checks a system with the cache and without it, and tells whether the cache had it all. */
  private boolean isKept(RewriteSystem system) throws Exception {
    Map<Path, String> before = entries();
    Checker fresh = Checker.of(system);
    Checker cached = fresh.withCache(cache());
    assertThat(results(cached)).isEqualTo(results(fresh));
    for (Property property : Property.values()) {
      assertThat(cached.argument(property)).isEqualTo(fresh.argument(property));
    }
    assertThat(cached.certificate()).isEqualTo(fresh.certificate());
    return entries().equals(before);
  }

  private Map<Path, String> entries() throws IOException {
    Map<Path, String> entries = new TreeMap<>();
    try (Stream<Path> files = Files.list(Files.createDirectories(cache()))) {
      for (Path file : files.toList()) {
        entries.put(file, HexFormat.of().formatHex(Files.readAllBytes(file)));
      }
    }
    return entries;
  }

  private void outliveCommentsAndAMove(String name, String text) throws Exception {
    assertThat(isKept(read(name, text))).isFalse();
    String commented = text.replaceAll("(?m)^(?=spec|sort|op|  \\[|  \\w.* = )", "# A comment.\n");
    assertThat(isKept(read("else where/" + name, "\n\n" + commented))).isTrue();
  }

  @Test
  void findingsFollowTheirRulesToOtherLines() throws Exception {
    outliveCommentsAndAMove("Test.ddrs", SPEC);
    assertThat(results(Checker.of(read("Test.ddrs", "#\n" + SPEC)).withCache(cache())).toString())
        .contains("Test.ddrs:15:3: warning: this rule never applies")
        .containsPattern("hidden by the rule at \\S+Test.ddrs:14:3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Cycle", "Order", "Literals"})
  void refutationsAreKept(String name) throws Exception {
    everyVerdictIsKept(Fixtures.RESOURCES.resolve("check/" + name + ".ddrs"));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("org.ddrs.generator.SpecFilesTest#check")
  void everyVerdictIsKept(Path spec) throws Exception {
    outliveCommentsAndAMove(spec.getFileName().toString(), Files.readString(spec));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "x + 0 = x; x + 0 = 0",
        "if x == 0; if x != 0",
        "[a]; [b]",
        "means x + 1; means x + 2",
        "N = 0 | S(N); N = 0",
        "top = 1; top = 2",
        "written 0 ; written 0\\nop more: T ",
        "x + y  means; x + y  right 6  means",
        "for i in 0..1; for i in 1..1"
      })
  void anEditThatMattersIsCheckedAgainAndCanBeUndone(String old, String edit) throws Exception {
    isKept(read("Test.ddrs", SPEC));
    assertThat(isKept(read("Test.ddrs", SPEC.replace(old, edit.translateEscapes())))).isFalse();
    assertThat(isKept(read("Test.ddrs", SPEC))).isTrue();
  }

  @Test
  void terminationDependsOnNoMeaningAndNoGrammar() throws Exception {
    Checker.of(read("Test.ddrs", SPEC)).withCache(cache()).verdict(Property.TERMINATION);
    Map<Path, String> before = entries();
    String edited = SPEC.replace("means x + 1", "means x + 2").replace("0 | S(N)", "0");
    Checker checker = Checker.of(read("Test.ddrs", edited)).withCache(cache());
    assertThat(checker.verdict(Property.TERMINATION)).isEqualTo(Verdict.PROVED);
    assertThat(entries()).isEqualTo(before);
  }

  @Test
  void aChildDependsOnItsParentAndOnNoOtherSpec() throws Exception {
    String child = "spec Child extends Test";
    isKept(read("Test.ddrs", SPEC));
    isKept(read("Child.ddrs", child));
    isKept(read("Other.ddrs", "spec Other extends Test\nop more: T"));
    read("Test.ddrs", "# A comment.\n" + SPEC);
    assertThat(isKept(read("Child.ddrs", child))).isTrue();
    read("Test.ddrs", SPEC.replace("x + 0 = x", "x + 0 = 0"));
    assertThat(isKept(read("Child.ddrs", child))).isFalse();
  }

  @Test
  void rulesThatSharedALineAreToldApartOnceTheyDoNot() throws Exception {
    String rules = "(format TRS)\n(fun a 0) (fun b 0) (fun c 0)\n(rule a b) (rule a c)";
    isKept(read("two.ari", rules));
    assertThat(isKept(read("two.ari", "; A comment.\n" + rules))).isTrue();
    assertThat(isKept(read("two.ari", rules.replace(") (rule", ")\n(rule")))).isFalse();
  }

  @Test
  void anUnknownIsKeptOnlyForItsOwnTimeLimit() throws Exception {
    RewriteSystem system = read("Test.ddrs", SPEC);
    Checker hurried = Checker.of(system, Duration.ofNanos(1));
    assertThat(hurried.withCache(cache()).verdict(Property.TERMINATION)).isEqualTo(Verdict.UNKNOWN);
    Map<Path, String> before = entries();
    assertThat(hurried.withCache(cache()).verdict(Property.TERMINATION)).isEqualTo(Verdict.UNKNOWN);
    assertThat(entries()).isEqualTo(before);
    assertThat(Checker.of(system).withCache(cache()).verdict(Property.TERMINATION))
        .isEqualTo(Verdict.PROVED);
  }

  @Test
  void aDamagedOrUnwritableCacheCostsOnlyTime() throws Exception {
    RewriteSystem system = read("Test.ddrs", SPEC);
    isKept(system);
    Path entry = entries().keySet().iterator().next();
    byte[] bytes = Files.readAllBytes(entry);
    bytes[bytes.length / 2] ^= 1;
    Files.write(entry, bytes);
    assertThat(isKept(system)).isFalse();
    assertThat(isKept(system)).isTrue();

    Checker blocked = Checker.of(system).withCache(folder.resolve("Test.ddrs"));
    assertThat(results(blocked)).isEqualTo(results(Checker.of(system)));
    assertThat(folder.resolve("Test.ddrs")).hasContent(SPEC);
  }

  private static final String PROGRAM =
      """
      spec Test
      type Day = java.time.LocalDate
      sort T
      var x: T
      var c: char
      op leaf(value: char): T
      op f(x: T): T
      op g(x: T): T
      fun k(x: T): int
      extern code(c: char): int = java.lang.Character.getNumericValue
      rules in order
        o(leaf('a')) = leaf('b')  for o in f, g
        k(leaf(c)) = {code(c)}  if {c < 'x'}
      tests
        f(leaf('a')) ==> leaf('b')
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "==> leaf('b')  | ==> leaf('c')          | true",
        "tests          | \"# A remark.\ntests\"  | true",
        "rules in order | rules                  | false",
        "fun k          | partial fun k          | false",
        "c < 'x'        | c <= 'x'               | false",
        "c < 'x'        | c < 'y'                | false",
        "in f, g        | in g, f                | false",
        "sort T         | \"assume complete\nsort T\" | false"
      })
  void keepsTheVerdictsOfAProgramUnlessTheyCanChange(String old, String edit, boolean isKept)
      throws Exception {
    isKept(read("Test.ddrs", PROGRAM));
    assertThat(isKept(read("Test.ddrs", PROGRAM.replace(old, edit)))).isEqualTo(isKept);
  }
}
