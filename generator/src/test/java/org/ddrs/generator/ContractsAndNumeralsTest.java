package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Contracts serve the proofs. They neither add numerals nor, on a function, take them away. */
class ContractsAndNumeralsTest {
  private static final String SIMPLIFIER =
      """
      sort Expr, Statement
      sort Cond  means Boolean
      var e, f: Expr
      var a, b: long
      op number(value: long): Expr            written value         means value
      op variable(name: String): Expr                               means any
      op sum(left: Expr, right: Expr): Expr   written left & right  means left + right
      op less(left: Expr, right: Expr): Cond                        means {left < right}
      op give(result: Expr): Statement                              means result
      fun size(e: Expr): int                                        ensures {result > 0}
      rules in order
        number(a) & number(b) = number({a + b})
        size(e & f) = {size(e) + size(f)}
        size(_) = 1
      """;

  @TempDir Path folder;

  private RewriteSystem read(String text) throws Exception {
    return Fixtures.readBesidePaper(Files.writeString(folder.resolve("Test.ddrs"), text));
  }

  private JavaSources generate(String text) throws Exception {
    return JavaSources.generate(List.of(read(text)), "p", 17);
  }

  @ParameterizedTest
  @ValueSource(strings = {"spec Test\n", "spec Test\nuse NatUbd\n", Fixtures.NATURALS})
  void theMeaningsOfASimplifierChangeNoCode(String start) throws Exception {
    JavaSources with = generate(start + SIMPLIFIER);
    JavaSources without = generate(start + SIMPLIFIER.replaceAll("(means|ensures) .*", ""));
    assertThat(with.files()).isEqualTo(without.files());
    assertThat(with.notes()).noneMatch(note -> note.contains("has no numerals"));
    assertThat(with.notes().stream().filter(note -> note.contains(" Test ")))
        .hasSize(start.equals(Fixtures.NATURALS) ? 1 : 0);
  }

  @Test
  void askingForItsNumbersSaysWhyThereAreNone() throws Exception {
    RewriteSystem system = read("spec Test\n" + SIMPLIFIER);
    assertThatThrownBy(() -> Evaluator.compile(system, Evaluator.Options.DEFAULT.withNumbers()))
        .hasMessageContaining("has no numbers: its meanings are not all polynomials");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"spec Test\nuse NatUbd\nvar x: T\n", Fixtures.NATURALS})
  void aFunctionWithAContractLeavesTheNumerals(String start) throws Exception {
    String functions =
        """
        fun half(x: T): T        means {x / 2}
        fun less(x: T): T        ensures {result <= x}
        fun isZero(x: T): boolean  means {x == 0}
        rules in order
          half(S(S(x))) = S(half(x))
          half(_) = 0
          less(x) = x
          isZero(0) = true
          isZero(_) = false
        tests
          half(less(25)) ==> 12
        """;
    String text = start + functions;
    RewriteSystem system = read(start.contains("use") ? text.replace(": T", ": Num") : text);
    assertThat(TestRunner.run(system, Duration.ofMinutes(1)))
        .map(result -> result.outcome().toString())
        .containsExactly("PASSED");
    assertThat(
            Evaluator.compile(system, Evaluator.Options.DEFAULT.withNumbers())
                .evaluate("half(25)", "term", 1))
        .isEqualTo("12");
  }
}
