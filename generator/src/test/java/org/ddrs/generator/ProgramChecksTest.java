package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Assumption;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What builds make of funs, assumptions and used specs. The cases in {@code check/} have the rest.
 */
class ProgramChecksTest {
  /** Its rules fork on open terms only, so that ground confluence needs the theorem. */
  private static final String NUMBERS =
      Fixtures.NATURALS
          + """
          op plus(x: T, y: T): T  written x + y  means x + y
          %s
          normal forms
            N = 0 | S(N)
          rules
            x + 0 = x
            x + S(y) = %s
            (x + y) + S(0) = S(y + x)
            %s
          """;

  private static final String FAULTY =
      """
      spec Faulty
      sort N
      var n: N
      op zero: N        means 0
      op nought: N      means 0
      op pick(n: N): N  means n
      fun half(n: N): N means n
      rules
        pick(n) = zero
        pick(n) = nought
        half(zero) = zero
        half(nought) = succ(zero)
      op succ(n: N): N  means n + 1
      """;

  @TempDir Path folder;

  @Test
  @Tag("slow")
  void refutesTheSumOfFractionsThatAddsTheirParts() throws Exception {
    String spec =
        Files.readString(Fixtures.SAMPLES.resolve("rationals/src/main/ddrs/Rationals.ddrs"));
    String wrong = spec.replace("(a * d + c * b) / (b * d)", "(a + c) / (b + d)");
    RewriteSystem system =
        Fixtures.readBesidePaper(Files.writeString(folder.resolve("Rationals.ddrs"), wrong));
    Checker checker = Checker.of(system);
    assertThat(checker.verdict(Property.SOUND)).isEqualTo(Verdict.REFUTED);
    assertThat(checker.evidence(Property.SOUND))
        .singleElement()
        .satisfies(new ValueOracle(system.spec())::replay);
  }

  @Test
  void readsAPrivateFunThatCallsPlainRules() throws Exception {
    String spec =
        Fixtures.NATURALS
            + """
        op plus(x: T, y: T): T means x + y
        op twice(x: T): T means 2 * x
        private fun sum(x: T): T
        rules
          plus(x, 0) = x
          plus(x, S(y)) = S(plus(x, y))
          twice(x) = sum(x)
          sum(x) = plus(x, x)
        """;
    assertThat(Checker.of(Fixtures.read(folder, spec)).verdict(Property.SOUND))
        .isEqualTo(Verdict.PROVED);
    assertThat(
            Checker.of(Fixtures.read(folder, spec.replace("plus(x, x)", "plus(x, S(x))")))
                .verdict(Property.SOUND))
        .isEqualTo(Verdict.REFUTED);
  }

  @Test
  @Tag("slow")
  void namesTheRulesThatStayOpenAndTheFunThatLacksAContract() throws Exception {
    Checker checker =
        Checker.of(Fixtures.read(Fixtures.RESOURCES.resolve("meanings/Undecided.ddrs")));
    assertThat(checker.verdict(Property.SOUND)).isEqualTo(Verdict.UNKNOWN);
    assertThat(
            checker.evidence(Property.SOUND).stream()
                .flatMap(String::lines)
                .map(line -> line.replaceFirst(".*Undecided.ddrs:", "").strip()))
        .containsExactly(
            "16:3: [abs] was neither proved nor refuted",
            "Nothing is known of isNatural. Say it with 'means' or 'ensures'.",
            "17:3: [cubes] was neither proved nor refuted");
  }

  /** The first rule gives way when its power is too large even for a {@code BigInteger}. */
  @Test
  void aPowerMayHaveNoValue() throws Exception {
    String spec =
        """
        spec Test
        sort T
        var n: BigInteger
        op big(n: BigInteger): T
        op power(n: BigInteger): T
        rules in order
          power(n) = big({2 ^ n})  if {n >= 0}
          power(n) = big(0)        if {n > 0}
        """;
    assertThat(Checker.of(Fixtures.read(folder, spec)).warnings()).isEmpty();
    assertThat(Checker.of(Fixtures.read(folder, spec.replace("2 ^ n", "2 * n"))).warnings())
        .hasSize(1);
  }

  private final List<String> warnings = new ArrayList<>();

  private Checker checker(String text) throws Exception {
    return Checker.of(Fixtures.read(folder, text));
  }

  private List<String> errors(ProofMode mode, Checker checker) {
    return Fixtures.errors(() -> mode.enforce(List.of(checker), warnings::add)).stream()
        .map(line -> line.replace(folder + File.separator, ""))
        .toList();
  }

  @Test
  void aSpecCanAssumeEachProperty() {
    assertThat(Stream.of(Property.values()).map(Property::toString))
        .isEqualTo(Assumption.PROPERTIES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Fold", "Covered", "Exclusive"})
  void passesWhenProofsAreRequired(String name) throws Exception {
    RewriteSystem system = Fixtures.read(Fixtures.RESOURCES.resolve("check/" + name + ".ddrs"));
    ProofMode.REQUIRE.enforce(List.of(Checker.of(system)), warnings::add);
    assertThat(warnings).isEmpty();
  }

  @Test
  void anAssumptionPassesInSilenceUnlessProofsAreRequired() throws Exception {
    for (Property property : Property.values()) {
      Checker checker = checker(NUMBERS.formatted("assume " + property, "S(x + y)", ""));
      assertThat(checker.verdict(property)).isEqualTo(Verdict.ASSUMED);
      ProofMode.REFUTE.enforce(List.of(checker), warnings::add);
      assertThat(errors(ProofMode.REQUIRE, checker))
          .containsExactly("Test.ddrs:7:8: error: " + property + " is assumed, and so not proved");
    }
    assertThat(warnings).allMatch(warning -> warning.contains("never applies"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sound", "distinct-values", "termination"})
  void nothingIsProvedFromAnAssumption(String property) throws Exception {
    Checker checker = checker(NUMBERS.formatted("assume " + property, "S(x + y)", ""));
    assertThat(checker.verdict(Property.GROUND_CONFLUENCE)).isEqualTo(Verdict.UNKNOWN);
    assertThat(missingArithmetic(checker)).endsWith(property + " is assumed");
  }

  private static String missingArithmetic(Checker checker) throws DdrsException {
    return Backend.of(checker.system()).obstacles().toArithmetic(Optional.of(checker)).orElse("");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fun         | same(x) = x | PROVED  | ''",
        "fun         | same(0) = 0 | UNKNOWN | complete is refuted",
        "partial fun | same(0) = 0 | UNKNOWN | a call of same may not give a term"
      })
  void theTheoremAndTheArithmeticNeedFunsThatCannotThrow(
      String kind, String rule, Verdict verdict, String obstacle) throws Exception {
    Checker checker =
        checker(NUMBERS.formatted(kind + " same(x: T): T  means x", "S(same(x) + y)", rule));
    assertThat(checker.verdict(Property.GROUND_CONFLUENCE)).isEqualTo(verdict);
    assertThat(missingArithmetic(checker).replaceFirst(".*: ", "")).isEqualTo(obstacle);
  }

  @Test
  void aMissingCaseFailsABuild() throws Exception {
    assertThat(
            errors(
                ProofMode.REFUTE, checker(Fixtures.NATURALS + "fun f(x: T): int\nrules\nf(0) = 1")))
        .containsExactly("Test.ddrs:6:5: error: f(S(0)) has no rule");
  }

  private Checker user(String text) throws Exception {
    Path used = Files.writeString(folder.resolve("Faulty.ddrs"), FAULTY);
    Path user = Files.writeString(folder.resolve("User.ddrs"), "spec User\nuse Faulty\n" + text);
    return Checker.of(
        Specs.readOne(
            user.toString(), List.of(used.toString()), ClassLoader.getPlatformClassLoader()));
  }

  @Test
  void aSpecIsNotBlamedForOneThatItUses() throws Exception {
    Checker checker = user("sort Box\nop box(n: N): Box\n");
    ProofMode.REQUIRE.enforce(List.of(checker), warnings::add);
    assertThat(warnings).isEmpty();
    assertThat(checker.verdict(Property.COMPLETE)).isEqualTo(Verdict.NOT_APPLICABLE);
  }

  @Test
  void norIsAnythingProvedThatTheUsedSpecBreaks() throws Exception {
    Checker checker = user("sort Box\nop box(n: N): Box  means n\n");
    assertThat(checker.evidence(Property.SOUND))
        .containsExactly("it rests on Faulty, whose rules are not shown to be sound");
    assertThat(checker.verdict(Property.DISTINCT_VALUES)).isNotEqualTo(Verdict.PROVED);
  }

  @Test
  void aFunOnAUsedSortNeedsOnlyItsNormalForms() throws Exception {
    String start = "fun f(n: N): int\nrules\nf(zero) = 0\nf(succ(_)) = 1\n";
    assertThat(user(start).evidence(Property.COMPLETE).get(0)).contains("f(nought) has no rule");
    assertThat(user(start + "f(nought) = 0").verdict(Property.COMPLETE)).isEqualTo(Verdict.PROVED);
  }
}
