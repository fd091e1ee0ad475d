package org.ddrs.calculator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalculatorTest {
  /** The lines of standard output, the status, and the lines of standard error. */
  private static List<String> run(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Calculator.run(List.of(arguments), new PrintStream(out), new PrintStream(err));
    return (out + "status " + status + "\n" + err).lines().toList();
  }

  @Test
  void showsThreeViews() {
    assertThat(run("2 * -7 + 3"))
        .containsExactly(
            "value    -11",
            "unary    -S(S(S(S(S(S(S(S(S(S(S(0)))))))))))",
            "binary   -(((1 :b 0) :b 1) :b 1)",
            "decimal  -(1 :d 1)",
            "status 0");
  }

  @Test
  void leavesOutALongUnaryTerm() {
    assertThat(run("99999999999 * 99999999999"))
        .startsWith("value    9999999999800000000001", "unary    too long to show")
        .hasSize(5);
  }

  @Test
  void givesAFractionInLowestTerms() {
    assertThat(run("--fractions", "1/6", "-", "3/4"))
        .containsExactly("value    -7/12", "decimal  (-7) / (1 :d 2)", "status 0");
  }

  @ParameterizedTest
  @CsvSource({
    "1/10 + 2/10, 3/10",
    "12, 12",
    "2 -3, -1",
    "2 - 3 - 4, -5",
    "1/2/3, 1/6",
    "1 / (2/3), 3/2",
    "2 + 3 * 4 / 8, 7/2",
    "-(1/2) * -4, 2",
    "inverse(-4/6), -3/2",
    "1 + 5 / (1 - 1), 1",
    "100000000000000000000 / 300000000000000000000, 1/3"
  })
  void computesExactly(String expression, String value) {
    assertThat(run("--fractions", expression)).startsWith("value    " + value).endsWith("status 0");
  }

  @Test
  void pointsAtAFaultInAFraction() {
    assertThat(run("--fractions", "1 / x"))
        .containsExactly("status 1", "error: unknown name 'x'", "1 / x", "    ^");
    assertThat(run("--fractions", "1/2 < 1")).startsWith("status 1");
    assertThat(run("--fractions", "0.5")).startsWith("status 1");
    assertThat(run("--fractions")).startsWith("status 2");
  }

  @Test
  void pointsAtAFault() {
    assertThat(run("1 + x"))
        .containsExactly("status 1", "error: unknown name 'x'", "1 + x", "    ^");
    assertThat(run(" ")).startsWith("status 2");
  }
}
