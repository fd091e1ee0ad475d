package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ddrs.runtime.Meter;
import org.ddrs.runtime.NumberOutOfRangeException;
import org.ddrs.runtime.StepLimitException;
import org.ddrs.runtime.TermSyntaxException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The arithmetic class, for specs that users write. The samples test the paper's. */
class ArithmeticTest {
  private static final Path SEPTENARY = Fixtures.RESOURCES.resolve("run/Septenary.ddrs");

  private static final String PEANO =
      Fixtures.NATURALS
          + """
      op plus(x: T, y: T): T  written x + y  means x + y
      normal forms
        N = 0 | S(N)
      rules
        x + 0 = x
        x + S(y) = S(x + y)
      """;

  @TempDir Path folder;

  @Test
  void givesASpecInRadix7Everything() throws Exception {
    Loaded rules = Loaded.of(Fixtures.read(SEPTENARY), true);
    Loaded arithmetic = rules.arithmetic();
    Random random = new Random(7);
    for (int trial = 0; trial < 200; trial++) {
      long a = random.nextInt(500);
      long b = random.nextInt(500);
      assertThat(arithmetic.call("times", rules.call("of", a), rules.call("of", b)))
          .isEqualTo(rules.call("parse", a + " * " + b))
          .isEqualTo(rules.call("of", a * b));
      assertThat(arithmetic.call("square", rules.call("of", a)))
          .isEqualTo(rules.call("parse", "square(" + a + ")"));
    }
    BigInteger large = new BigInteger(100_000, random);
    Object square = arithmetic.call("parse", "square(" + large + ")");
    assertThat(new StringBuilder(square.toString().replaceAll("\\D", "")).reverse())
        .hasToString(large.pow(2).toString(7));
    assertThat(Loaded.value(square)).isEqualTo(large.pow(2));
    assertThat(arithmetic.call("parse", square.toString())).isEqualTo(square);
    assertThat(Stream.of(square, rules.call("of", 8L), rules.call("of", large)).sorted())
        .containsExactly(rules.call("of", 8L), rules.call("of", large), square);
    assertThatThrownBy(() -> rules.call("of", -1L))
        .hasMessage("-1 has no normal form in Septenary");
    assertThatThrownBy(() -> rules.call("parse", "999999 * 999999", new Meter(50)))
        .isInstanceOf(StepLimitException.class);
  }

  @Test
  void refusesWhatTheNormaliserRefuses() throws Exception {
    Loaded arithmetic = Loaded.of(Fixtures.read(folder, PEANO), false).arithmetic();
    assertThatThrownBy(() -> arithmetic.call("parse", "5 + -1"))
        .isInstanceOf(TermSyntaxException.class)
        .hasMessage("-1 has no normal form in Test (at offset 4)");
    assertThatThrownBy(() -> arithmetic.call("parse", "2000000000 + 2000000000").toString())
        .isInstanceOf(NumberOutOfRangeException.class);
  }

  @Test
  void chargesOnceForANumeralOnItsOwn() throws Exception {
    Loaded rules = Loaded.of(Fixtures.read(SEPTENARY), true);
    Meter converting = new Meter(1000);
    Meter reading = new Meter(1000);
    assertThat(rules.arithmetic().call("parse", "(123456789)", reading))
        .isEqualTo(rules.call("of", 123_456_789L, converting));
    assertThat(reading.steps()).isEqualTo(converting.steps()).isPositive();
  }

  /** A few more squarings would take all memory. */
  @Test
  void chargesTheMeterForTheSizeOfValues() throws Exception {
    Loaded arithmetic = Loaded.of(Fixtures.read(SEPTENARY), true).arithmetic();
    String tower = "0 * " + "S(square(".repeat(22) + "3" + "))".repeat(22);
    assertThatThrownBy(() -> arithmetic.call("parse", tower, new Meter(10_000)))
        .isInstanceOf(StepLimitException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          x + 0 = x      ; x + 0 = S(x)               ; sound is refuted
          N = 0 | S(N)   ; N = 0 | S(0)               ; normal-forms is refuted
          = S(x + y)     ; = S(y) + x                 ; termination is refuted
          means x + y    ; ''                         ; sound is unknown
          means x + 1    ; means x                    ; distinct-values is refuted
          """)
  void saysWhichProofIsMissing(String part, String replacement, String reason) throws Exception {
    RewriteSystem system = Fixtures.read(folder, PEANO.replace(part, replacement));
    JavaSources sources = generate(system, List.of(Checker.of(system)));
    assertThat(sources.files())
        .containsKey("p/test/Test.java")
        .doesNotContainKey("p/test/TestArithmetic.java");
    assertThat(sources.notes()).endsWith("note: Test has no proved arithmetic: " + reason);
    assertThat(Evaluator.hasArithmetic(system)).isFalse();
  }

  @Test
  void restsOnlyOnTheProofsOfTheSameSystem() throws Exception {
    RewriteSystem system = Fixtures.read(folder, PEANO);
    JavaSources proved = generate(system, List.of(Checker.of(system)));
    assertThat(proved.files()).containsKey("p/test/TestArithmetic.java");
    assertThat(proved.notes()).isEmpty();
    RewriteSystem unsound = Fixtures.read(folder, PEANO.replace("x + 0 = x", "x + 0 = 0"));
    assertThat(generate(unsound, List.of(Checker.of(system))).notes())
        .containsExactly(
            "note: Test has no proved arithmetic: it needs sound, normal-forms, distinct-values and termination, but the proofs are off");
  }

  @Test
  void saysNothingOfASpecWithNoMeanings() throws Exception {
    RewriteSystem system = Fixtures.read(folder, PEANO.replaceAll("means.*", ""));
    assertThat(generate(system, List.of(Checker.of(system))).notes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void takesTheNamesThatItsOwnCodeUses(boolean metered) throws Exception {
    String spec =
        """
        spec Whole
        sort BigInteger, Comparable, Meter, Meanings
        var meter, Places: BigInteger
        op numerals: BigInteger  means 0
        op addTo(places: BigInteger, value: 0..1, Numerals: 0..0): BigInteger  means 2 * places + value + 1
        op apply(operator: 0..1, meter: BigInteger, Long: Meter): BigInteger  means meter + 0 * 10^30
        op ofMeter: Meter  means 7
        op places(Places: Meter, other: Meter): Comparable  means Places^2 - other
        op NUMERALS(WholeNumerals: Comparable): Meanings  means -WholeNumerals
        normal forms
          B = numerals | addTo(B, i, 0)  for i in 0..1
          M = ofMeter
          C = places(M, M)
          N = NUMERALS(C)
        rules
          apply(i, meter, ofMeter) = meter  for i in 0..1
        """;
    Loaded rules = Loaded.of(Fixtures.read(folder, spec), metered);
    assertThat(rules.arithmetic().call("parse", "apply(1, 2, 7)"))
        .hasToString("addTo(numerals, 1, 0)");
    assertThat(rules.call("ofMeter_", 7L)).isEqualTo(rules.call("ofMeter"));
    assertThat(rules.call("ofMeanings", -42L)).hasToString("NUMERALS(places(ofMeter, ofMeter))");
  }

  private static JavaSources generate(RewriteSystem system, List<Checker> checkers)
      throws DdrsException {
    return JavaSources.generate(
        List.of(system), "p", 17, JavaSources.Options.DEFAULT.withProofs(checkers));
  }
}
