package org.ddrs.calculator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class CalculatorTest {
  /** The lines of standard output, the status, and the lines of standard error. */
  private static List<String> run(String expression) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Calculator.run(expression, new PrintStream(out), new PrintStream(err));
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
  void pointsAtAFault() {
    assertThat(run("1 + x"))
        .containsExactly("status 1", "error: unknown name 'x'", "1 + x", "    ^");
    assertThat(run(" ")).startsWith("status 2");
  }
}
