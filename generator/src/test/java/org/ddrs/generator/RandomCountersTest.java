package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.rewrite.Rewriter;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.certificate.Certificate;
import org.ddrs.generator.internal.proof.certificate.SizeMeasure;
import org.ddrs.generator.internal.proof.loop.Call;
import org.ddrs.generator.internal.proof.loop.Count;
import org.ddrs.generator.internal.proof.loop.Loop;
import org.ddrs.generator.internal.proof.loop.PatternFinder;
import org.ddrs.generator.internal.proof.loop.PatternLoop;
import org.ddrs.generator.internal.proof.loop.PatternTerm;
import org.ddrs.generator.internal.proof.trs.Trs;
import org.ddrs.generator.internal.proof.trs.TrsRule;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the verdicts on random counters, whose tests and updates have slips, against reductions.
 */
@Tag("slow")
class RandomCountersTest {
  private static final String ARITHMETIC =
      "(p (s x)) -> x; (p o) -> o; (d o) -> o; (d (s x)) -> (s (s (d x)));"
          + " (plus x o) -> x; (plus x (s y)) -> (s (plus x y));"
          + " (minus x o) -> x; (minus (s x) (s y)) -> (minus x y)";

  private static final String DECLARATIONS =
      """
      spec Test
      sort T
      var x, y, z: T
      op zero: T
      op other: T
      op s(x: T): T
      partial fun t(x: T, y: T): boolean
      partial fun f(x: T, y: T): T
      rules
      """;

  /** No terminating counter here goes round this often, from numbers below 4. */
  private static final int MOST_ROUNDS = 60;

  private static final int LARGEST = 250;

  @TempDir Path folder;

  @Test
  void whatIsProvedEndsAndWhatIsRefutedDoesNot() throws Exception {
    int measured = 0;
    int families = 0;
    for (int seed = 0; seed < 8 * Seeds.COUNT; seed++) {
      Random random = new Random(seed * 0x9e3779b97f4a7c15L);
      String rules = rules(random);
      RewriteSystem system = Plain.read(folder, rules);
      Optional<Certificate> proof = Plain.searchForProofOnly(system, 10_000_000);
      Trs trs = Plain.translate(system).bare();
      Optional<PatternLoop> family =
          Fuel.unlimited()
              .find(
                  2_000_000,
                  fuel -> PatternFinder.find(trs, Call.all(trs, fuel), any -> true, fuel));
      if (proof.isPresent()) {
        proof.get().verify(Plain.translate(system), Fuel.unlimited());
        measured += proof.get().steps().stream().anyMatch(SizeMeasure.class::isInstance) ? 1 : 0;
        assertThat(family).as(rules).isEmpty();
        assertThat(starts(system, rules)).as(rules).allMatch(start -> ends(start, trs, random));
      } else if (family.isPresent()) {
        families++;
        IntStream.range(0, 5).forEach(number -> replay(family.get(), number, system));
      }
    }
    assertThat(measured).isGreaterThan(Seeds.COUNT / 2);
    assertThat(families).isGreaterThan(Seeds.COUNT / 2);
  }

  @Test
  void aProgramThatIsProvedEnds() throws Exception {
    int measured = 0;
    for (int seed = 0; seed < 4 * Seeds.COUNT; seed++) {
      String rules = program(new Random(seed * 0x9e3779b97f4a7c15L));
      RewriteSystem system = Fixtures.read(folder, DECLARATIONS + rules.replace(";", "\n "));
      Optional<Certificate> proof = Plain.searchForProofOnly(system, 4_000_000);
      if (proof.isPresent()) {
        measured += proof.get().steps().stream().anyMatch(SizeMeasure.class::isInstance) ? 1 : 0;
        List<String> numbers = List.of("zero", "s(zero)", "s(s(s(zero)))", "other", "s(other)");
        assertThat(
                numbers.stream().flatMap(x -> numbers.stream().map(y -> "f(" + x + ", " + y + ")")))
            .as(rules)
            .allMatch(call -> Programs.ends(system, call, 1_000_000));
      }
    }
    assertThat(measured).isGreaterThan(Seeds.COUNT / 4);
  }

  private static String program(Random random) {
    String call = "t(" + pick(random, "x, y", "y, x", "s(x), y") + ")";
    String test = pick(random, "{T}", "T == true", "T != true", "T is false", "T is not false");
    String counter =
        pick(
            random,
            "f(x, y) = NEXT if TEST; f(x, y) = x",
            "f(x, y) = x if TEST; f(x, y) = NEXT",
            "f(zero, y) = y if {t(zero, y)}; f(x, y) = NEXT if TEST",
            "f(x, y) = if TEST then x else NEXT",
            "f(x, y) = x if NEXT == zero and TEST; f(x, y) = x",
            "f(x, y) = z if TEST where s(z) = NEXT; f(x, y) = x");
    String next = pick(random, "f(s(x), y)", "f(x, s(y))", "f(s(s(x)), s(y))", "f(y, s(x))");
    return counter.replace("NEXT", next).replace("TEST", test.replace("T", call))
        + pick(
            random,
            "; t(x, zero) = false; t(zero, s(y)) = true",
            "; t(zero, y) = true; t(x, zero) = false")
        + "; t(s(x), s(y)) = t(x, y)"
        + pick(random, "", "", "; t(x, y) = true", "; t(x, y) = false");
  }

  private static void replay(PatternLoop loop, int number, RewriteSystem system) {
    Term term = loop.start().at(number);
    assertThat(loop.moves(number)).isNotEmpty();
    for (Loop.Move move : loop.moves(number)) {
      Substitution match =
          Substitution.match(move.rule().left(), move.position().in(term), Fuel.unlimited())
              .orElseThrow();
      term = move.position().replace(term, match.apply(move.rule().right()));
    }
    assertThat(term).as(system.text()).isEqualTo(loop.last().at(number));
    List<PatternTerm> general = loop.start().nodes();
    List<PatternTerm> special = loop.last().in(loop.path()).nodes();
    List<Integer> same = Collections.nCopies(3, number);
    List<Integer> next = loop.next().stream().map(count -> value(count, same)).toList();
    assertThat(next).allMatch(value -> value >= 0);
    assertThat(
            special.stream()
                .map(node -> List.of(node.symbol(), value(node.count(), same)))
                .toList())
        .isEqualTo(
            general.stream()
                .map(node -> List.of(node.symbol(), value(node.count(), next)))
                .toList());
  }

  private static int value(Count count, List<Integer> parameters) {
    return count.constant()
        + IntStream.range(0, parameters.size())
            .map(i -> count.entries().get(1 + i) * parameters.get(i))
            .sum();
  }

  private static List<Term> starts(RewriteSystem system, String rules) {
    List<String> numbers = new ArrayList<>(List.of("o", "s(o)", "s(s(o))", "s(s(s(o)))", "s(yes)"));
    if (rules.contains("any")) {
      numbers.add("any");
    }
    Interpreter interpreter = new Interpreter(system.spec());
    return numbers.stream()
        .flatMap(x -> numbers.stream().map(y -> interpreter.read("f(" + x + ", " + y + ")")))
        .toList();
  }

  /** Mostly takes the innermost step, and else any. A term that grows large is let off. */
  private static boolean ends(Term start, Trs trs, Random random) {
    Rewriter<TrsRule> rewriter = Rewriter.unconditional(trs.rules());
    Term term = start;
    for (int rounds = 0; rounds < MOST_ROUNDS; ) {
      List<Rewriter.Step<TrsRule>> steps = rewriter.steps(term, Fuel.unlimited());
      if (steps.isEmpty() || term.size() > LARGEST) {
        return true;
      }
      Rewriter.Step<TrsRule> step =
          steps.get(random.nextInt(4) == 0 ? random.nextInt(steps.size()) : 0);
      rounds += step.rule().left().hasSameRoot(start) ? 1 : 0;
      term = step.result();
    }
    return false;
  }

  private static String rules(Random random) {
    StringJoiner rules = new StringJoiner("; ");
    rules.add("(f x y) -> (if (t %s %s) x y)".formatted(number("x", random), number("y", random)));
    for (int count = 1 + random.nextInt(4) / 3; count > 0; count--) {
      rules.add(
          "(if %s x y) -> (f %s %s)"
              .formatted(pick(random, "yes", "no"), number("x", random), number("y", random)));
    }
    rules.add(
        pick(
            random,
            "(t (s x) o) -> yes; (t o y) -> no",
            "(t x o) -> no; (t o (s y)) -> yes",
            "(t x o) -> yes; (t o (s y)) -> no",
            "(t o o) -> yes; (t (s x) o) -> no; (t o (s y)) -> no",
            "(t x o) -> yes; (t o y) -> no"));
    rules.add(
        "(t (s x) (s y)) -> "
            + pick(random, "(t x y)", "(t x y)", "(t x y)", "(t y x)", "(t x (s y))"));
    // A choice keeps the chains from being innermost.
    return rules
        + "; "
        + ARITHMETIC
        + (random.nextInt(3) == 0 ? "; any -> o; any -> (s (s o))" : "");
  }

  private static String number(String own, Random random) {
    String other = own.equals("x") ? "y" : "x";
    return pick(
            random,
            "X",
            "X",
            "X",
            "X",
            "X",
            "(s X)",
            "(s X)",
            "(s X)",
            "(p X)",
            "(d X)",
            "(plus X Y)",
            "(minus X Y)",
            "Y")
        .replace("X", own)
        .replace("Y", other);
  }

  private static String pick(Random random, String... items) {
    return items[random.nextInt(items.length)];
  }
}
