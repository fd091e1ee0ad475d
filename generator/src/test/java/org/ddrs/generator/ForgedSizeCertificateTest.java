package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.certificate.Calls;
import org.ddrs.generator.internal.proof.certificate.Certificate;
import org.ddrs.generator.internal.proof.certificate.Components;
import org.ddrs.generator.internal.proof.certificate.DependencyPairs;
import org.ddrs.generator.internal.proof.certificate.Problem;
import org.ddrs.generator.internal.proof.certificate.Rejected;
import org.ddrs.generator.internal.proof.certificate.SizeMeasure;
import org.ddrs.generator.internal.proof.certificate.Sizes;
import org.ddrs.generator.internal.proof.certificate.Sizes.Lemma;
import org.ddrs.generator.internal.proof.certificate.Sizes.Results;
import org.ddrs.generator.internal.proof.certificate.Step;
import org.ddrs.generator.internal.proof.certificate.SubtermCriterion;
import org.ddrs.generator.internal.proof.trs.Translation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each certificate here breaks one condition of the measure on sizes. Its rules do not terminate.
 */
class ForgedSizeCertificateTest {
  private static final Step ANY = new DependencyPairs(false);
  private static final Step INNERMOST = new DependencyPairs(true);
  private static final List<Integer> FIRST = List.of(0);
  private static final Results YES = new Results("yes", false);
  private static final String GROWS = "the measure may grow";
  private static final String STAYS = "the measure need not fall";
  private static final String UNBOUNDED = "the measure need not have a bound";
  private static final String FALSE = "a lemma does not follow from the rules";
  private static final String SHAPE = "a function has the wrong shape";
  private static final String UP = "(f x) -> (f (s x))";
  private static final String GREATER = "(gt (s x) z0) -> yes; (gt (s x) (s y)) -> (gt x y)";

  @TempDir Path folder;

  private void rejects(String rules, String reason, Step... steps) throws Exception {
    RewriteSystem system = Plain.read(folder, rules);
    assertThat(Checker.of(system).verdict(Property.TERMINATION))
        .as(rules)
        .isEqualTo(Verdict.REFUTED);
    rejects(system, reason, steps);
  }

  private static void rejects(RewriteSystem system, String reason, Step... steps) {
    Certificate forged = new Certificate(List.of(steps));
    assertThatThrownBy(() -> forged.verify(Plain.translate(system), Fuel.unlimited()))
        .as(system.text())
        .isInstanceOf(Rejected.class)
        .hasMessage(reason);
  }

  /** Takes lines such as {@code f# 0 1 -1}: the symbol, its constant, and its coefficients. */
  private static Map<String, List<Integer>> functions(String lines) {
    Map<String, List<Integer>> functions = new HashMap<>();
    for (String line : lines.split("; ")) {
      List<String> words = List.of(line.split(" "));
      functions.put(words.get(0), words.stream().skip(1).map(Integer::valueOf).toList());
    }
    return functions;
  }

  private static Sizes sizes(String weights) {
    return new Sizes(functions(weights), Map.of());
  }

  private static Sizes lemma(String symbol, Results results, Integer... function) {
    return new Sizes(
        functions("s 1 1"), Map.of(symbol, List.of(new Lemma(results, List.of(function)))));
  }

  /** It claims that the first pair falls towards a bound. */
  private static Step measure(Sizes sizes, String measures) {
    return new SizeMeasure(sizes, 0, functions(measures), FIRST, FIRST);
  }

  private static Step ends(String marked) {
    return new SubtermCriterion(Map.of(marked, 0), FIRST);
  }

  /** Each of this many pairs is a group of its own, and the first comes last. */
  private static Step first(int pairs) {
    return new Components(IntStream.range(0, pairs).mapToObj(i -> List.of(pairs - 1 - i)).toList());
  }

  @Test
  void measures() throws Exception {
    Sizes unary = sizes("s 1 1");
    rejects(UP, GROWS, INNERMOST, measure(unary, "f# 0 1"));
    rejects(UP, STAYS, INNERMOST, measure(unary, "f# 0 0"));
    rejects(UP, UNBOUNDED, INNERMOST, measure(unary, "f# 0 -1"));
    rejects(UP, SHAPE, INNERMOST, measure(unary, "f# 0"));
    rejects(UP, "nothing is given for f#", INNERMOST, measure(unary, "g# 0 1"));
    rejects(
        UP,
        "an index is out of range",
        INNERMOST,
        new SizeMeasure(unary, 0, functions("f# 0 -1"), FIRST, List.of(1)));
  }

  @Test
  void bothProblemsAreLeft() throws Exception {
    Step measure =
        new SizeMeasure(sizes("s 1 1"), 0, functions("f# 0 -1 0; g# 0 -1"), FIRST, List.of(1));
    String rules = "(f x a) -> (f (s x) a); (f a b) -> (g a); (g a) -> (f a b)";
    Step cycle = new Components(List.of(List.of(0, 1)));
    Step none = new Components(List.of(FIRST));
    rejects(rules, "a problem is left open", INNERMOST, measure, cycle);
    rejects(
        UP,
        "a problem is left open",
        INNERMOST,
        new SizeMeasure(sizes("s 1 1"), 0, functions("f# 0 -1"), FIRST, List.of()),
        none);
  }

  @Test
  void weights() throws Exception {
    rejects(UP, "a function leaves the domain", INNERMOST, measure(sizes("s -1 1"), "f# 0 1"));
    rejects(UP, SHAPE, INNERMOST, measure(sizes("s 1"), "f# 0 1"));
    rejects(
        "(f x) -> (f (s (s (s x))))",
        "a size is too large",
        INNERMOST,
        measure(sizes("s 0 2000000000"), "f# 0 1"));
  }

  @Test
  void lemmas() throws Exception {
    String up = "(f yes x y) -> (f (gt y x) x (s y)); " + GREATER;
    String gap = "f# 0 0 1 -1";
    rejects(
        up, FALSE, INNERMOST, first(3), ends("gt#"), measure(lemma("gt", YES, 0, -1, 1, 0), gap));
    rejects(
        up, FALSE, INNERMOST, first(3), ends("gt#"), measure(lemma("gt", YES, -1, 0, 0, 0), gap));
    rejects(up, SHAPE, INNERMOST, first(3), ends("gt#"), measure(lemma("gt", YES, 0, -1, 1), gap));
    // These lemmas are true, but not of the result that the pair needs.
    Sizes other = lemma("gt", new Results("z0", false), -1, 0, 0, 0);
    rejects(up, UNBOUNDED, INNERMOST, first(3), ends("gt#"), measure(other, gap));
    Sizes positive = lemma("gt", Results.POSITIVE, -1, 0, 0, 0);
    rejects(up, UNBOUNDED, INNERMOST, first(3), ends("gt#"), measure(positive, gap));
  }

  @Test
  void symbolsOfLemmas() throws Exception {
    String rules = "(f (s x)) -> (f x); a -> a";
    Step cycles = new Components(List.of(FIRST, List.of(1)));
    rejects(
        rules,
        "a lemma speaks of an unknown symbol",
        INNERMOST,
        cycles,
        measure(lemma("g", Results.ALL, 0, 0), "f# 0 1"));
    rejects(
        rules,
        "a lemma is for a result that is no constant",
        INNERMOST,
        cycles,
        measure(lemma("s", new Results("s", false), 0, 0, 0), "f# 0 1"));
  }

  @Test
  void aStuckCallIsAResult() throws Exception {
    String rules = "(f x) -> (f (p x)); (p (s x)) -> x";
    Sizes smaller = lemma("p", Results.ALL, -1, 1, -1);
    rejects(rules, FALSE, INNERMOST, first(2), measure(smaller, "f# 0 1"));
    rejects(rules, STAYS, INNERMOST, first(2), measure(sizes("s 1 1"), "f# 0 1"));
  }

  @Test
  void nothingIsKnownOfARecursiveCallWithoutLemmas() throws Exception {
    String rules = "(f (s x)) -> (f (g x)); (g (s x)) -> (g x); (g a) -> (s a)";
    rejects(rules, GROWS, INNERMOST, first(3), ends("g#"), measure(sizes("s 1 1"), "f# 0 1"));
  }

  @Test
  void copiesMayDifferUnlessChainsAreInnermost() throws Exception {
    String choice = "; c -> a; c -> (s a)";
    Step constant = measure(sizes("s 1 1"), "f# 0 0 0 0");
    rejects("(f a (s a) x) -> (f x x x)" + choice, STAYS, ANY, constant);
    String test = "(f yes x) -> (f (t x) x); (t x) -> (d x x); (d a (s a)) -> yes" + choice;
    Step cycle = new Components(List.of(List.of(2), List.of(1), FIRST));
    rejects(test, STAYS, ANY, cycle, measure(sizes("s 1 1"), "f# 0 0 0"));
    rejects(test, FALSE, ANY, cycle, measure(lemma("t", YES, -1, 0, 0), "f# 0 0 0"));
  }

  @Test
  void aPatternWithADefinedSymbolIsNoNormalForm() throws Exception {
    String rules = "(f (g x)) -> (f (g x)); (g x) -> a";
    rejects(rules, STAYS, ANY, measure(sizes("s 1 1"), "f# 0 0"));
  }

  @Test
  void history() throws Exception {
    Map<String, List<Integer>> down = functions("f# 0 -1");
    rejects(
        UP,
        "earlier pairs tell nothing in these chains",
        ANY,
        new SizeMeasure(sizes("s 1 1"), 1, down, FIRST, FIRST));
    rejects(UP, UNBOUNDED, INNERMOST, new SizeMeasure(sizes("s 1 1"), 3, down, FIRST, FIRST));
    rejects(
        UP,
        "the history is too long",
        INNERMOST,
        new SizeMeasure(sizes("s 1 1"), 4, down, FIRST, FIRST));
  }

  @Test
  void equalCallsMayGiveDifferentResults() throws Exception {
    String rules = "(f a b) -> (f c c); c -> a; c -> b";
    Sizes opaque = new Sizes(Map.of(), Map.of("c", List.of()));
    rejects(rules, STAYS, ANY, first(2), measure(opaque, "f# 0 0 0"));
    // An extern may answer differently each time.
    RewriteSystem program = Programs.read(folder, "k(0, 1) = k({h(0)}, {h(0)}); h(n) = {abs1(n)}");
    Sizes unknown = new Sizes(Map.of(), Map.of("h", List.of()));
    rejects(program, STAYS, new Calls(), first(2), measure(unknown, "k# 0 0 0"));
  }

  @Test
  void programs() throws Exception {
    Step any = measure(sizes("s 1 1"), "q# 0 0");
    rejects(
        Programs.read(folder, "plain: q(x) = q(x) if x is not zero"),
        "the calls of a program have sizes only in innermost chains",
        new Calls(),
        any);
    rejects(Programs.read(folder, "q(c(0)) = q(c({abs1(0)}))"), STAYS, new Calls(), any);
  }

  /** No call of t gives true in any of these, but the pair does not wait for that. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "f(x) = x if f(x) == zero and {t(x)}",
        "f(x) = f(x) if {!t(x)}",
        "f(x) = x if {t(x)}; f(x) = f(x)",
        "f(x) = f(x); f(x) = x if t(x) == false",
        "f(zero) = zero if t(zero) == false; f(x) = f(x)",
        "f(x) = x if t(x) == false and x == zero; f(x) = f(x)"
      })
  void onlyEarlierTestsCount(String rules) throws Exception {
    Translation translation = Plain.translate(Programs.read(folder, rules + "; t(x) = false"));
    Problem.Chains all =
        new Calls().apply(Problem.of(translation), Fuel.unlimited()).get(0).asChains();
    Problem cycle =
        all.with(
            all.pairs().stream().filter(pair -> pair.left().hasSameRoot(pair.right())).toList(),
            List.of());
    assertThatThrownBy(() -> measure(sizes("s 1 1"), "f# 0 0").apply(cycle, Fuel.unlimited()))
        .isInstanceOf(Rejected.class)
        .hasMessage(STAYS);
  }

  @Test
  void aTestMayMatchModuloLaws() throws Exception {
    RewriteSystem system =
        Fixtures.read(
            folder,
            """
            spec Test
            sort T
            var x: T
            op a: T
            op b: T
            op p(x: T, y: T): T  commutative
            partial fun t(x: T): T
            partial fun f(x: T): T
            rules
              f(a) = f(a) if t(p(a, b)) == a
              t(p(b, a)) = a
            """);
    rejects(
        system,
        STAYS,
        new Calls(),
        new Components(List.of(FIRST, List.of(1))),
        measure(new Sizes(Map.of(), Map.of()), "f# 0 0"));
  }

  @Test
  void laws() throws Exception {
    RewriteSystem system =
        Fixtures.read(
            folder,
            """
            spec Test
            sort T
            var x, y: T
            op a: T
            op s(x: T): T
            op p(x: T, y: T): T  commutative
            rules in order
              p(s(x), y) = p(x, s(y))
            """);
    rejects(system, "the step ignores the laws", new Calls(), measure(sizes("s 1 1"), "p# 0 1 0"));
  }
}
