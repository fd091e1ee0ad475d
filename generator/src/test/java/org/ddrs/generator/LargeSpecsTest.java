package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Specs whose methods must be split. {@link Compiled} checks the size of every method. */
class LargeSpecsTest {
  private static final String NATURALS =
      """
      spec Test
      sort T
      var x, y: T
      op number(i: 0..2000): T  written i
      op next(x: T): T  written S(x)
      op pair(x: T, y: T): T  written x + y
      op f(x: T): T
      """;

  @TempDir Path folder;

  private Compiled compile(String text) throws Exception {
    return new Compiled(Fixtures.read(folder, text));
  }

  private static String join(int count, String separator, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
  }

  @Test
  void manyConstructors() throws Exception {
    Compiled compiled =
        compile(
            NATURALS
                + join(500, "", n -> "op c" + n + ": T\n")
                + "rules\n"
                + join(499, "", n -> "f(c" + n + ") = c" + (n + 1) + "\n"));
    for (int n = 0; n < 499; n++) {
      assertThat(compiled.normalise("f(c" + n + ")")).isEqualTo("c" + (n + 1));
    }
    assertThat(compiled.normalise("f(c499)")).isEqualTo("f(c499)");
  }

  @Test
  void manyInstancesThatDoNotFold() throws Exception {
    Compiled compiled = compile(NATURALS + "rules\n f({2 * i}) = S(i) + f(i) for i in 1..1000\n");
    assertThat(compiled.normalise("f(12)")).isEqualTo("S(6) + (S(3) + f(3))");
    for (int n = 0; n <= 2000; n++) {
      compiled.normalise("f(" + n + ")");
    }
  }

  @Test
  void deepPattern() throws Exception {
    Compiled compiled = compile(NATURALS + "rules\n f(S^900(x)) = x\n");
    assertThat(compiled.normalise("f(" + "S(".repeat(901) + "7" + ")".repeat(902)))
        .isEqualTo("S(7)");
    assertThat(compiled.normalise("f(" + "S(".repeat(899) + "7" + ")".repeat(900)))
        .startsWith("f(");
  }

  @Test
  void longAndDeepRightSides() throws Exception {
    Compiled compiled =
        compile(
            NATURALS
                + "rules\n f(S(x)) = "
                + join(2000, " + ", n -> "S(" + n + " + x)")
                + "\n f(x + y) = "
                + "S(".repeat(900)
                + "y"
                + ")".repeat(900));
    assertThat(compiled.normalise("f(S(5))")).endsWith(" + S(1999 + 5)");
    assertThat(compiled.normalise("f(1 + 2)")).isEqualTo("S(".repeat(900) + "2" + ")".repeat(900));
  }

  @Test
  void widestOperator() throws Exception {
    String variables = join(250, ", ", n -> "v" + n);
    Compiled compiled =
        compile(
            NATURALS
                + "var "
                + variables
                + ": T\nop wide("
                + join(250, ", ", n -> "p" + n + ": T")
                + "): T\nrules\n"
                + "wide("
                + variables.replace("v0", "S(v0)")
                + ") = wide("
                + join(250, ", ", n -> "v" + (249 - n))
                + ")");
    assertThat(compiled.normalise("wide(S(0), " + join(249, ", ", n -> "" + (n + 1)) + ")"))
        .isEqualTo("wide(" + join(250, ", ", n -> "" + (249 - n)) + ")");
  }

  /** As a tree this has 2^30 leaves; what follows a failed rule must be shared. */
  @Test
  void manyConditionalRules() throws Exception {
    Compiled compiled =
        compile(
            NATURALS
                + "rules\n"
                + join(
                    30, "\n", n -> "f(x + y) = S(%1$s) if x == %1$s and y != %1$s".formatted(n)));
    assertThat(compiled.normalise("f(29 + 3) + f(7 + 7)")).isEqualTo("S(29) + f(7 + 7)");
  }

  /** Both the automaton and the decision tree have exponentially many paths here. */
  @Test
  void independentColumns() throws Exception {
    IntFunction<String> row = n -> join(48, ", ", k -> k % 24 == n ? "0" : "v" + k);
    Compiled compiled =
        compile(
            NATURALS
                + "var "
                + join(48, ", ", n -> "v" + n)
                + ": T\nop g("
                + join(48, ", ", n -> "p" + n + ": T")
                + "): T\nrules\n"
                + join(24, "\n", n -> "g(" + row.apply(n) + ") = " + n));
    assertThat(compiled.normalise("g(" + row.apply(17).replaceAll("v\\d+", "1") + ")"))
        .isEqualTo("17");
  }
}
