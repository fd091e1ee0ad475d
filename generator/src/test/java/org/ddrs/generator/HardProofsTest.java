package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ddrs.generator.Fixtures.NATURALS;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.proof.properties.Outcome;
import org.ddrs.generator.internal.proof.properties.Prover;
import org.ddrs.runtime.DeepStack;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** Specs on which a check without a budget would never end. */
@Isolated
class HardProofsTest {
  @TempDir Path folder;

  private Checker check(String text) throws Exception {
    Checker checker = Checker.of(Fixtures.read(folder, text));
    Stream.of(Property.values()).forEach(checker::argument);
    checker.warnings();
    return checker;
  }

  private static void isUnknown(Checker checker, Property property, String reason) {
    assertThat(checker.verdict(property)).isEqualTo(Verdict.UNKNOWN);
    assertThat(checker.evidence(property).get(0)).contains(reason);
  }

  @Test
  void hugePowers() throws Exception {
    String rule = "^2000000000\nrules\np(x) = x";
    isUnknown(check(NATURALS + "op p(x: T): T means x" + rule), Property.SOUND, "too large");
    assertThat(
            check(NATURALS + "op p(x: T): T means (x + 1)" + rule).evidence(Property.SOUND).get(0))
        .contains("p(0) means 1, but 0 means 0");
  }

  @Test
  void exponentialWitness() throws Exception {
    String sorts =
        IntStream.range(0, 100)
            .mapToObj(n -> "sort A%2$d\nop f%2$d(a: A%1$d, b: A%1$d): A%2$d\n".formatted(n, n + 1))
            .collect(Collectors.joining());
    Checker checker =
        check("spec Test\nsort A0\nop z: A0\n" + sorts + "op top: A100\nnormal forms\nN = top");
    assertThat(checker.evidence(Property.NORMAL_FORMS))
        .singleElement()
        .asString()
        .contains("f100(... over 20000 symbols ...) is stuck");
  }

  @Test
  void exponentialNormalForms() throws Exception {
    String rest =
        "op d(x: T): T\nop p(x: T, y: T): T\nop c: T\nrules\nd(x) = p(x, x)\nc = d^60(0)\nc = d^60(S(0))";
    isUnknown(
        check(NATURALS + rest),
        Property.CONFLUENCE,
        "rules overlap in c, whose evaluation was cut off");
  }

  @Test
  @Tag("slow")
  void conditionWithoutEnd() throws Exception {
    Checker checker =
        check(
            NATURALS
                + "op f(x: T): T means x\nnormal forms\nN = 0 | S(N)\nrules\nf(x) = 0 if f(S(x)) == 0");
    // No term means -1, so the condition cannot hold.
    assertThat(checker.verdict(Property.SOUND)).isEqualTo(Verdict.PROVED);
    isUnknown(checker, Property.NORMAL_FORMS, "has a condition");
    isUnknown(checker, Property.TERMINATION, "Test.ddrs:10:1: no proof and no loop was found");
  }

  /** Each operator heads a term that may be stuck, and the test of its condition never ends. */
  @Tag("slow")
  @Test
  void manySearchesShareOneBudget() throws Exception {
    String operators =
        IntStream.range(0, 1000)
            .mapToObj(n -> "op f%d(x: T): T\n".formatted(n))
            .collect(Collectors.joining());
    String rules =
        IntStream.range(0, 1000)
            .mapToObj(n -> "f%1$d(x) = x if f%1$d(S(x)) == 0\n".formatted(n))
            .collect(Collectors.joining());
    Spec spec =
        Fixtures.read(folder, NATURALS + operators + "normal forms\nN = 0 | S(N)\nrules\n" + rules)
            .spec();
    Function<Fuel, Outcome.Status> check =
        all -> new Prover(spec, all, Optional.empty(), Optional.empty()).normalForms().status();
    assertThat(DeepStack.retry(() -> Fuel.unlimited().attempt(20_000_000, check)))
        .contains(Outcome.Status.UNKNOWN);
  }

  /** Trying each pair against each other one would take more than the whole budget. */
  @Test
  void longTable() throws Exception {
    String table =
        "op c(i: 0..20000): T\nop f(x: T): T\nrules\nf(c(i)) = f(c(i')) for i in 0..19999";
    assertThat(Checker.of(Fixtures.read(folder, NATURALS + table)).verdict(Property.TERMINATION))
        .isEqualTo(Verdict.PROVED);
  }

  /** The Collatz problem. */
  @Test
  @Tag("slow")
  void openProblem() throws Exception {
    String collatz =
        """
        op c(x: T): T
        op h(x: T, y: T): T
        op t(x: T): T
        rules
          c(S(S(x))) = h(x, S(0))
          h(0, y) = c(y)
          h(S(0), y) = c(S(S(t(y))))
          h(S(S(x)), y) = h(x, S(y))
          t(0) = 0
          t(S(x)) = S(S(S(t(x))))
        """;
    isUnknown(
        check(NATURALS + collatz),
        Property.TERMINATION,
        "no proof and no loop was found within the default limit");

    Checker timed = Checker.of(Fixtures.read(folder, NATURALS + collatz), Duration.ofSeconds(2));
    isUnknown(timed, Property.TERMINATION, "the time limit was reached");
    assertThat(timed.evidence(Property.TERMINATION).get(0))
        .contains("The recursion through the rule at Test.ddrs:10");
  }

  @Test
  @Tag("slow")
  void exponentialAutomaton() throws Exception {
    IntFunction<String> row =
        n ->
            IntStream.range(0, 48)
                .mapToObj(k -> k % 24 == n ? "0" : "v" + k)
                .collect(Collectors.joining(", "));
    String declarations =
        "var " + row.apply(-1) + ": T\nop g(" + row.apply(-1).replace(",", ": T,") + ": T): T\n";
    String rules =
        IntStream.range(0, 24)
            .mapToObj(n -> "g(" + row.apply(n) + ") = 0\n")
            .collect(Collectors.joining());
    isUnknown(
        check(NATURALS + declarations + "normal forms\nN = 0 | S(N)\nrules\n" + rules),
        Property.NORMAL_FORMS,
        "automaton of the irreducible terms is too large");
  }
}
