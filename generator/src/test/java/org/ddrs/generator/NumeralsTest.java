package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ddrs.generator.Fixtures.NATURALS;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ddrs.runtime.NumberOutOfRangeException;
import org.ddrs.runtime.TermSyntaxException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Conversions in systems that are unlike the paper's. The samples test those. */
class NumeralsTest {
  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, Seeds.COUNT / 10);
  }

  private Loaded load(String spec) throws Exception {
    return Loaded.of(Backend.of(Fixtures.read(folder, spec)), false, false);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("seeds")
  void invertsRandomGrammars(int seed) throws Exception {
    Random random = new Random(seed);
    List<RandomNumberSystem> systems = RandomNumberSystem.several(random);
    Loaded loaded = load(RandomNumberSystem.spec(systems));
    for (RandomNumberSystem system : systems) {
      for (int trial = 0; trial < 100; trial++) {
        RandomNumberSystem.Sample sample = system.sample(trial < 90 ? trial : random.nextInt(1500));
        assertThat(loaded.call("of" + system.sort, sample.value())).hasToString(sample.term());
        assertThat(Loaded.value(loaded.call("parse", sample.term()))).isEqualTo(sample.value());
        buildsOrRefuses(loaded, system, sample.value().add(BigInteger.ONE.shiftLeft(trial)));
        buildsOrRefuses(loaded, system, BigInteger.valueOf(trial - 50));
      }
    }
  }

  private static void buildsOrRefuses(Loaded loaded, RandomNumberSystem system, BigInteger number)
      throws Exception {
    if (system.has(number)) {
      assertThat(Loaded.value(loaded.call("of" + system.sort, number))).isEqualTo(number);
    } else {
      assertThatThrownBy(() -> loaded.call("of" + system.sort, number))
          .isInstanceOf(NumberOutOfRangeException.class)
          .hasMessageEndingWith("has no normal form in sort " + system.sort + " of Test");
    }
  }

  @Test
  @Tag("slow")
  void buildsATallyUpToItsLimit() throws Exception {
    Loaded tally = load(NATURALS + "normal forms\n N = 0 | S(N)");
    assertThat(Loaded.value(tally.call("of", 9_999_999L))).isEqualTo(9_999_999);
    assertThatThrownBy(() -> tally.call("of", 10_000_000L))
        .isInstanceOf(NumberOutOfRangeException.class)
        .hasMessage(
            "10000000 is too large for Test: it would take over 10,000,000 operators to build");
    for (int bits = 30; bits < 300; bits++) {
      BigInteger number = BigInteger.ONE.shiftLeft(bits);
      assertThatThrownBy(() -> tally.call("of", number)).hasMessageContaining("is too large");
    }
    assertThatThrownBy(() -> tally.call("of", BigInteger.TEN.pow(99).negate()))
        .hasMessage("a negative number of 329 bits has no normal form in Test");
  }

  /** The tally goes through two nonterminals, and only the odd numbers have one. */
  @Test
  @Tag("slow")
  void limitsTheNumbersThatNeedATallyAndNoOthers() throws Exception {
    Loaded mixed =
        load(
            NATURALS
                + """
                op twice(x: T): T  written D(x)  means 2 * x
                normal forms
                  N = 0 | Pos
                  Pos = Odd | D(Pos)
                  Odd = S(Even)
                  Even = 0 | S(Odd)
                """);
    assertThat(mixed.call("of", BigInteger.valueOf(3).shiftLeft(5000)))
        .hasToString("D(".repeat(5000) + "S(S(S(0)))" + ")".repeat(5000));
    assertThatThrownBy(() -> mixed.call("of", Long.MAX_VALUE)).hasMessageContaining("is too large");
  }

  @Test
  void takesConstantsOfUpTo60Bits() throws Exception {
    String wide =
        """
        spec Test
        sort T, U
        op end: T  means 1
        op place(x: T, i: -1..1): T  means (2^59 - 1) * x + i * (2^57 + 2^56 + 1)
        op zero: U  means 0
        op leap(x: U): U  means x + 2^59
        normal forms
          N = end | place(N, i)  for i in -1..1
          M = zero | leap(M)
        """;
    Loaded loaded = load(wide);
    Random random = new Random(1);
    Object places = loaded.call("end");
    Object leaps = loaded.call("zero");
    for (int length = 0; length < 200; length++) {
      places = loaded.call("place", places, random.nextInt(-1, 2));
      leaps = loaded.call("leap", leaps);
      assertThat(loaded.call("ofT", Loaded.value(places))).isEqualTo(places);
      assertThat(loaded.call("ofU", BigInteger.valueOf(length + 1).shiftLeft(59))).isEqualTo(leaps);
    }
    assertThat(
            Backend.of(Fixtures.read(folder, wide.replace("x + 2^59", "x + 2^60")))
                .obstacles()
                .toNumerals())
        .containsExactly(
            "sort U of Test has no numerals, since its digits or their weights have over 60 bits");
  }

  @Test
  @Tag("slow")
  void takesARadixWhoseTableIsLongerThanAConstant() throws Exception {
    Loaded loaded =
        load(
            """
            spec Test
            sort T
            op digit(i: 1..4999): T  means i
            op append(x: T, i: 0..4999): T  means 5000 * x + i
            """);
    BigInteger number = new BigInteger(40_000, new Random(2));
    assertThat(Loaded.value(loaded.call("of", number))).isEqualTo(number);
    assertThat(loaded.call("of", 25_004_999L)).hasToString("append(append(digit(1), 0), 4999)");
  }

  @Test
  void givesANumeralTheSortThatIsExpected() throws Exception {
    Loaded loaded =
        load(
            NATURALS
                + """
                sort Down, List
                op top: Down  means 0
                op below(x: Down): Down  means x - 1
                op pair(up: T, down: Down): List
                op wrap(list: List): List
                """);
    assertThat(loaded.call("parse", "pair(2, -1)")).hasToString("pair(S(S(0)), below(top))");
    assertThat(loaded.call("parse", "pair(0, 0)")).hasToString("pair(0, top)");
    assertThat(loaded.call("parse", "1")).hasToString("S(0)");
    assertThat(loaded.call("parse", "-1")).hasToString("below(top)");
    assertThat(loaded.call("parseDown", "0")).isEqualTo(loaded.call("ofDown", 0L));
    assertThatThrownBy(() -> loaded.call("parse", "pair(1, 1)"))
        .isInstanceOf(TermSyntaxException.class)
        .hasMessage("1 has no normal form in sort Down of Test (at offset 8)");
    assertThatThrownBy(() -> loaded.call("parse", "wrap(7)"))
        .hasMessageStartingWith("expected sort List, which has no numerals");
    assertThatThrownBy(() -> loaded.call("parse", "wrap(0)"))
        .hasMessageStartingWith("expected sort List, but this has sort T");
    assertThat(loaded.call("parse", "pair(0, 0)")).isNotInstanceOf(Comparable.class);
  }

  /** A spec like this does not pass the checks, but is generated if they only warn. */
  @Test
  void valuesAStuckTermIfItCan() throws Exception {
    Loaded loaded =
        load(
            NATURALS
                + "op plus(x: T, y: T): T  means x + y\nop odd(x: T): T\nnormal forms\n N = 0 | S(N)");
    String deep = "plus(1, ".repeat(100_000) + "2" + ")".repeat(100_000);
    assertThat(Loaded.value(loaded.call("parse", deep))).isEqualTo(100_002);
    assertThatThrownBy(() -> Loaded.value(loaded.call("parse", "S(odd(3))")))
        .isInstanceOf(ArithmeticException.class)
        .hasMessage("the term has no value, since odd has no meaning");
  }

  /** The declared grammar has two derivations of one term, or has a term that is no normal form. */
  @ParameterizedTest
  @ValueSource(strings = {"N = 0 | S(N) | S(0)", "N = 0 | S(P(S(N)))"})
  void fallsBackOnTheIrreducibleTerms(String grammar) throws Exception {
    String rules = "\nrules\n P(S(x)) = x\n S(P(x)) = x";
    Loaded loaded =
        load(
            NATURALS
                + "op back(x: T): T  written P(x)  means x - 1\nnormal forms\n "
                + grammar
                + rules);
    assertThat(loaded.call("of", 2L)).hasToString("S(S(0))");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          op one: T  means 1          | its normal forms are not shown to have distinct values
          op other: T                 | other may occur in a normal form, and has no meaning
          op huge(x: T): T  means x^9999999999 | huge may occur in a normal form, and its meaning is too large
          rules; [c] S(x) = 0 if x == S(0)     | [c] may rewrite one of its normal forms
          rules; 0 = S(0)             | it has no normal form
          """)
  void saysWhyThereAreNoNumerals(String lines, String reason) throws Exception {
    RewriteSystem system = Fixtures.read(folder, NATURALS + lines.replace(';', '\n'));
    JavaSources sources = JavaSources.generate(List.of(system), "p", 17);
    assertThat(sources.notes()).startsWith("note: sort T of Test has no numerals, since " + reason);
    assertThat(sources.files().get("p/test/Test.java")).doesNotContain(" of(");
  }
}
