package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.analysis.numeral.Conversions;
import org.ddrs.generator.internal.model.spec.Spec;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Verdicts that would be different if terms were compared symbol by symbol. */
@Tag("slow")
class LawChecksTest {
  private static final String DECLARATIONS =
      """
      spec Test
      sort T
      var x, y, z: T
      var xs, ys: List<T>
      op a: T
      op b: T
      op c: T
      op g(x: T): T
      op w(xs: List<T>): T
      op plus(x: T, y: T): T  written x + y  associative commutative
      op either(x: T, y: T): T  written x | y  left 2  associative commutative idempotent
      op pair(x: T, y: T): T  commutative
      """;

  @TempDir Path folder;

  private Checker check(String lines) throws Exception {
    return Checker.of(Fixtures.read(folder, DECLARATIONS + lines.replace("; ", "\n  ") + "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      textBlock =
          """
      TERMINATION       : REFUTED : rules; g(a) = g(a | a)
      TERMINATION       : REFUTED : rules in order; a + b = a + c; c + g(a) = b + g(a)
      TERMINATION       : REFUTED : rules in order; w([xs..., a]) = w([a, xs...])
      TERMINATION       : REFUTED : rules in order; w([x, xs...]) = w([x, xs..., a])
      TERMINATION       : REFUTED : rules; a = g(a)
      CONFLUENCE        : PROVED  : rules; g(x) = x + x; w([x]) = x | a
      CONFLUENCE        : PROVED  : rules; g(a) = b + c; g(x) = c + b
      CONFLUENCE        : REFUTED : rules; a + b = c; b + c = a
      CONFLUENCE        : REFUTED : rules; pair(a, x) = a; pair(b, x) = b
      CONFLUENCE        : REFUTED : rules; pair(x, y) = x
      GROUND_CONFLUENCE : UNKNOWN : rules; a + x = x
      NORMAL_FORMS      : UNKNOWN : normal forms; N = a | b | c | g(N) | w(L) | N + N | (N | N) | pair(N, N); L = [] | [N, L...]
      """)
  void judgesModuloLaws(Property property, Verdict verdict, String lines) throws Exception {
    assertThat(check(lines).verdict(property)).isEqualTo(verdict);
  }

  @Test
  void aLoopThatNeedsARepeatIsNoLoop() throws Exception {
    RewriteSystem system = check("rules; g(x | y) = g(x | x)").system();
    assertThat(Checker.of(system, Duration.ofSeconds(1)).verdict(Property.TERMINATION))
        .isNotEqualTo(Verdict.REFUTED);
  }

  @Test
  void aCommutativePatternCoversBothOrders() throws Exception {
    String spec =
        """
        spec Test
        sort Bit, Pair
        op off: Bit
        op on: Bit
        op pair(x: Bit, y: Bit): Pair  %s
        fun any(pair: Pair): boolean
        rules
          any(pair(on, _))    = true
          any(pair(off, off)) = false
        """;
    assertThat(
            Checker.of(Fixtures.read(folder, spec.formatted("commutative")))
                .verdict(Property.COMPLETE))
        .isEqualTo(Verdict.PROVED);
    assertThat(Checker.of(Fixtures.read(folder, spec.formatted(""))).verdict(Property.COMPLETE))
        .isEqualTo(Verdict.REFUTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"check/Derivatives", "check/Filters", "check/Expanding", "check/Tallies"})
  void passesABuildThatRequiresProofs(String name) throws Exception {
    Checker checker = Checker.of(Fixtures.read(Fixtures.RESOURCES.resolve(name + ".ddrs")));
    assertThat(Shortfall.of(checker, ProofMode.REQUIRE))
        .noneMatch(each -> each.heading().contains(" is "));
  }

  @Test
  void aConstructorWithLawsGivesNoNumerals() throws Exception {
    Spec spec =
        Fixtures.read(
                folder, Fixtures.NATURALS + "op plus(x: T, y: T): T  commutative  means x + y\n")
            .spec();
    Conversions conversions = Conversions.of(spec, NormalForms.of(spec));
    assertThat(conversions.tables()).isEmpty();
  }

  @Test
  void lawsGiveNoProvedArithmetic() throws Exception {
    RewriteSystem system = Fixtures.read(Fixtures.RESOURCES.resolve("check/Tallies.ddrs"));
    Obstacles obstacles =
        new Obstacles(system.spec(), Conversions.of(system.spec(), NormalForms.of(system.spec())));
    assertThat(obstacles.allowArithmetic(Checker.of(system))).isFalse();
    assertThat(obstacles.toArithmetic(Optional.of(Checker.of(system))))
        .contains("Tallies has no proved arithmetic: it has lists, or an operator with laws");
  }
}
