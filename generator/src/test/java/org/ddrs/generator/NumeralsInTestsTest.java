package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.ddrs.generator.internal.model.spec.Term;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Numerals under {@code tests}, which stand for their normal forms as they do for {@code eval}. */
class NumeralsInTestsTest {
  private static final String VIEWS =
      """
      spec Test
      use IntDub, IntBud
      var x: Num
      var y: IntBud_Num
      fun square(x: Num): Num
      fun twice(y: IntBud_Num): IntBud_Num
      rules
        square(x) = x * x
        twice(y) = y * (1 + 1)
      tests
        square(-12) ==> 144
        12 * {-34} ==> -408
        144 ==> (1 :d 4) :d 4
        twice(2 + 1) ==> (1 :b 1) :b 0
        twice(6) ==> 12
        123456789012345678901234567890 + 1 ==> 123456789012345678901234567891
        square(11) ==> 122
      """;

  @TempDir Path folder;

  private RewriteSystem read(String text) throws Exception {
    return Fixtures.readBesidePaper(Files.writeString(folder.resolve("Test.ddrs"), text));
  }

  private List<String> run(String text) throws Exception {
    return TestRunner.run(read(text), Duration.ofMinutes(1)).stream()
        .map(result -> (result.outcome() + " " + result.cause()).strip())
        .toList();
  }

  @Test
  @Tag("slow")
  void takeTheSortThatIsWanted() throws Exception {
    assertThat(run(VIEWS))
        .containsExactly(
            "PASSED",
            "PASSED",
            "PASSED",
            "PASSED",
            "PASSED",
            "PASSED",
            "FAILED expected (1 :d 2) :d 2, but got (1 :d 2) :d 1");
  }

  @Test
  void areExportedAsNumbers() throws Exception {
    RewriteSystem system = read(VIEWS);
    assertThat(system.export(Format.MARKDOWN)).contains("square(11) ==> 122", "{-34}");
    assertThat(terms(read(system.export(Format.DDRS)))).isEqualTo(terms(system));
  }

  private static List<List<Term>> terms(RewriteSystem system) {
    return system.spec().tests().stream()
        .map(test -> List.of(test.term(), test.expected()))
        .toList();
  }

  @Test
  void areErrorsOfTheirTestsIfTheyHaveNoNormalForm() throws Exception {
    String tests =
        """
        sort Twin
        op one: Twin    means 1
        op other: Twin  means 1
        op wrap(twin: Twin): Twin  means twin
        tests
          S(-1) ==> 0
          0 ==> 1000001
          wrap(1) ==> one
          S(9999) ==> 10000
        """;
    assertThat(run(Fixtures.NATURALS + tests))
        .satisfiesExactly(
            first -> assertThat(first).isEqualTo("ERROR -1 has no normal form in sort T of Test"),
            second -> assertThat(second).isEqualTo("ERROR a numeral has over 1000000 symbols"),
            third -> assertThat(third).startsWith("ERROR sort Twin has no numerals, since "),
            fourth -> assertThat(fourth).isEqualTo("PASSED"));
  }

  @Test
  void addNoJavaTypeToTheSpec() throws Exception {
    RewriteSystem system = read(Fixtures.NATURALS + "tests\n  S(2) ==> 3\n");
    assertThat(system.spec().signature().hasLiterals()).isFalse();
  }

  @Test
  void needMeaningsAndStandInNoRule() {
    String plain = "spec Test\nsort T\nop zero: T written 0\nop next(x: T): T\n";
    assertThat(Fixtures.errors(() -> read(plain + "tests\n  next(0) ==> 1\n")))
        .singleElement()
        .asString()
        .contains(":6:15: error: 1 is out of range");
    assertThat(Fixtures.errors(() -> read(Fixtures.NATURALS + "rules\n  S(S(x)) = 1\n")))
        .singleElement()
        .asString()
        .contains(":7:13: error: 1 is out of range");
  }
}
