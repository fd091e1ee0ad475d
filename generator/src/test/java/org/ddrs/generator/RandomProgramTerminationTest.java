package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.interpret.NoResult;
import org.ddrs.generator.internal.model.rewrite.Rewriter;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the verdicts on random programs against the interpreter. */
@Tag("slow")
class RandomProgramTerminationTest {
  private static final List<String> NUMBERS = List.of("-2", "0", "1", "2", "3", "5");
  private static final List<String> TERMS =
      List.of("zero", "s(zero)", "c(0)", "c(2)", "s(s(c(1)))", "p(zero, c(1))", "q(s(zero))");

  @TempDir Path folder;

  @Test
  void whatIsProvedEndsAndWhatIsRefutedDoesNot() throws Exception {
    int proved = 0;
    int refuted = 0;
    for (int seed = 0; seed < 8 * Seeds.COUNT; seed++) {
      String rules = new Writer(new Random(seed * 0x9e3779b97f4a7c15L)).rules();
      RewriteSystem system = Programs.read(folder, rules);
      // No loop stops this search, so a wrong proof is not hidden by a right refutation.
      boolean isProved = Plain.searchForProofOnly(system, 1_500_000).isPresent();
      Checker checker = Checker.of(system, Duration.ofMillis(isProved ? 60_000 : 200));
      Verdict verdict = checker.verdict(Property.TERMINATION);
      if (isProved) {
        proved++;
        assertThat(verdict).as(rules).isEqualTo(Verdict.PROVED);
        assertThat(checker.argument(Property.TERMINATION)).isNotEmpty();
        assertThat(calls()).as(rules).allMatch(call -> Programs.ends(system, call, 1_000_000));
        if (rules.startsWith("plain:")) {
          Random choices = new Random(seed);
          assertThat(calls()).as(rules).allMatch(call -> endsInAnyOrder(system, call, choices));
        }
      } else if (verdict == Verdict.REFUTED) {
        refuted++;
        Optional<String> term = Programs.endless(checker);
        assertThat(term.isPresent() || rules.startsWith("plain:")).as(rules).isTrue();
        term.ifPresent(each -> assertThat(Programs.ends(system, each, 60_000)).as(rules).isFalse());
      }
    }

    assertThat(proved).isGreaterThan(2 * Seeds.COUNT);
    assertThat(refuted).isGreaterThan(Seeds.COUNT);
  }

  /** Takes random steps by the rules of ops, and those of funs only where evaluation would. */
  private static boolean endsInAnyOrder(RewriteSystem system, String call, Random random) {
    Interpreter interpreter = new Interpreter(system.spec());
    Rewriter<Rule> rewriter = new Rewriter<>(system.spec().rules(), interpreter::contract);
    Term term = interpreter.read(call);
    try {
      for (int count = 0; count < 300 && term.size() < 100; count++) {
        List<Rewriter.Step<Rule>> steps = new ArrayList<>(rewriter.steps(term, Fuel.unlimited()));
        if (steps.isEmpty()) {
          return true;
        }
        steps.subList(1, steps.size()).removeIf(step -> step.rule().operator().isFunction());
        term = steps.get(random.nextInt(steps.size())).result();
      }
      return term.size() >= 100;
    } catch (NoResult none) {
      return true;
    }
  }

  private static List<String> calls() {
    List<String> calls = new ArrayList<>();
    for (String x : TERMS) {
      Stream.of("f", "q", "t").forEach(name -> calls.add(name + "(" + x + ")"));
      TERMS.forEach(
          y -> calls.addAll(List.of("g(" + x + ", " + y + ")", "p(" + x + ", " + y + ")")));
    }
    for (String m : NUMBERS) {
      calls.add("h(" + m + ")");
      NUMBERS.forEach(n -> calls.add("k(" + m + ", " + n + ")"));
    }
    return calls;
  }

  /**
   * Expands templates: T is a term, N an integer in braces, B a test in braces, and P and I are
   * patterns for a term and an integer.
   */
  private static final class Writer {
    private final Random random;
    private final Set<String> bound = new LinkedHashSet<>();
    private String own = "";

    Writer(Random random) {
      this.random = random;
    }

    String rules() {
      StringJoiner rules = new StringJoiner("; ", random.nextInt(4) == 0 ? "plain: " : "", "");
      List<String> lefts = List.of("f(P)", "g(P, P)", "p(P, P)", "q(P)", "h(I)", "k(I, I)", "t(P)");
      List<String> chosen = List.of(pick(lefts), pick(lefts));
      for (int count = 1 + random.nextInt(4); count > 0; count--) {
        rules.add(rule(pick(chosen)));
      }
      return rules + "; f(x) = x; g(x, y) = y; h(n) = n; k(m, n) = 1; t(x) = true";
    }

    private String rule(String shape) {
      bound.clear();
      own = shape;
      String left = expand(shape, 2);
      String condition = random.nextBoolean() ? "  if " + condition() : "";
      String side = shape.contains("I") ? "{N}" : shape.startsWith("t") ? "{B}" : "T";
      if (random.nextInt(4) > 0) {
        return left + " = " + expand(side, 2) + condition;
      }
      Set<String> outside = Set.copyOf(bound);
      String then = "if " + condition() + " then " + expand(side, 2);
      bound.retainAll(outside);
      return left + " = " + then + " else " + expand(side, 2) + condition;
    }

    private String condition() {
      Set<String> before = Set.copyOf(bound);
      String shape = pick(List.of("{B}", "{B}", "T is P", "T is not P", "T == T", "T != T"));
      String condition = expand(shape, 1);
      if (shape.contains("not")) {
        bound.retainAll(before);
      }
      return condition;
    }

    private String expand(String template, int depth) {
      StringBuilder text = new StringBuilder();
      for (char letter : template.toCharArray()) {
        text.append(
            switch (letter) {
              case 'P' -> pattern(depth);
              case 'I' -> random.nextInt(4) == 0 ? pick(NUMBERS) : bind("m", "n");
              case 'T' ->
                  part(
                      depth, "xyz", "zero", "s(T)", "c({N})", "p(T, T)", "q(T)", "f(T)", "g(T, T)");
              case 'N' ->
                  part(
                      depth,
                      "mn",
                      pick(NUMBERS),
                      "(N - 1)",
                      "(N - N)",
                      "(N + 1)",
                      "(N / 2)",
                      "h(N)",
                      "k(N, N)",
                      "abs1(N)",
                      "(B ? N : N)");
              case 'B' ->
                  expand(
                      pick(
                          List.of(
                              "(N > N)", "(N <= 0)", "(N > 0)", "(N != N)", "!(N < N)", "t(V)")),
                      depth);
              case 'V' -> part(0, "xyz", "zero");
              default -> String.valueOf(letter);
            });
      }
      return text.toString();
    }

    /** A bound variable, a leaf, a recursive call, or one of the other templates. */
    private String part(int depth, String names, String leaf, String... others) {
      List<String> variables = bound.stream().filter(names::contains).toList();
      if (depth == 0 || random.nextInt(2 * depth + 1) == 0) {
        return variables.isEmpty() || random.nextInt(5) == 0 ? leaf : pick(variables);
      }
      String recursion = own.replace('P', 'T').replace('I', 'N');
      boolean recurs = depth == 2 && List.of(others).contains(recursion) && random.nextBoolean();
      return expand(recurs ? recursion : pick(List.of(others)), depth - 1);
    }

    private String pattern(int depth) {
      return depth == 0 || random.nextBoolean()
          ? bind("x", "y", "z")
          : expand(pick(List.of("zero", "s(P)", "s(P)", "c(I)", "p(P, P)", "q(P)")), depth - 1);
    }

    private String bind(String... names) {
      String name = pick(List.of(names));
      bound.add(name);
      return name;
    }

    private String pick(List<String> items) {
      return items.get(random.nextInt(items.size()));
    }
  }
}
