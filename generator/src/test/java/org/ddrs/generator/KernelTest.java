package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.explain.trace.TermInput;
import org.ddrs.generator.internal.export.Printer;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.rewrite.DiscriminationTree;
import org.ddrs.generator.internal.model.rewrite.Overlap;
import org.ddrs.generator.internal.model.rewrite.Rewriter;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.rewrite.Subterm;
import org.ddrs.generator.internal.model.rewrite.Unifier;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.source.SourceFile;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.TrsRule;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Matching, unification, positions and overlaps, on examples and on seeded random terms. */
class KernelTest {
  private static final String SIGNATURE =
      """
      spec Test
      sort T
      var x, y, z: T
      var n: long
      op a: T
      op b: T
      op g(p: T): T
      op f(p: T, q: T): T
      op num(value: long): T
      rules
      """;
  private static final List<String> LEAVES =
      List.of("x", "y", "z", "x", "y", "a", "b", "num(n)", "num(1)", "num(2)");

  @TempDir Path folder;

  private final Fuel fuel = Fuel.unlimited();
  private TermInput input;

  @BeforeEach
  void declare() throws Exception {
    input = new TermInput(spec("g(a) = a"));
  }

  private Spec spec(String rules) throws Exception {
    return Fixtures.read(folder, SIGNATURE + rules.replace("; ", "\n")).spec();
  }

  private Term term(String text) {
    return input.read(new SourceFile("term", text, 1));
  }

  private static String random(Random random, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(4)) {
      case 0 -> LEAVES.get(random.nextInt(LEAVES.size()));
      case 1 -> "g(" + random(random, depth - 1) + ")";
      default -> "f(" + random(random, depth - 1) + ", " + random(random, depth - 1) + ")";
    };
  }

  private List<Term> randomTerms(int seed) {
    Random random = new Random(seed);
    return Stream.generate(() -> term(random(random, 3))).limit(40).toList();
  }

  static IntStream seeds() {
    return IntStream.range(0, Seeds.COUNT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f(x, y)      | f(a, g(z))   | true
          f(x, x)      | f(g(a), g(a)) | true
          f(x, x)      | f(y, z)      | false
          f(a, x)      | f(x, a)      | false
          g(x)         | g(g(x))      | true
          num(n)       | num(3)       | true
          num(3)       | num(3)       | true
          num(3)       | num(4)       | false
          num(3)       | num(n)       | false
          """)
  void matches(String pattern, String subject, boolean matches) {
    assertThat(
            Substitution.match(term(pattern), term(subject), fuel)
                .map(match -> match.apply(term(pattern))))
        .isEqualTo(Optional.of(term(subject)).filter(instance -> matches));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f(x, g(a))        | f(g(y), x)        | f(g(a), g(a))
          f(x, y)           | f(z, z)           | f(y, y)
          f(num(n), num(n)) | f(x, num(1))      | f(num(1), num(1))
          f(num(n), num(n)) | f(num(2), num(1)) |
          g(x)              | g(g(x))           |
          f(x, y)           | f(g(y), g(x))     |
          """)
  void unifies(String left, String right, String instance) {
    Optional<Term> unified =
        Unifier.of(term(left), term(right), fuel).map(unifier -> unifier.apply(term(left)));
    assertThat(unified.map(each -> TrsRule.of(each, each)))
        .isEqualTo(
            Optional.ofNullable(instance).map(this::term).map(each -> TrsRule.of(each, each)));
  }

  @Test
  void renamesApartByNumber() {
    Term term = term("g(x)");
    Term other = term("g(g(x))");
    assertThat(other.shift(term.variableBound()).variables())
        .doesNotContainAnyElementsOf(term.variables());
    assertThat(Unifier.apart(term, other, term.variableBound(), fuel)).isPresent();
  }

  /** Two generalisations of a term unify, and that term is an instance of the result. */
  @ParameterizedTest
  @MethodSource("seeds")
  void findsAMostGeneralUnifierOfTwoGeneralisations(int seed) {
    Random random = new Random(seed);
    for (Term common : randomTerms(seed)) {
      Term left = generalise(common, random, 1);
      Term right = generalise(common, random, 2);
      Unifier unifier = Unifier.of(left, right, fuel).orElseThrow();
      assertThat(unifier.apply(left)).isEqualTo(unifier.apply(right));
      assertThat(Oracle.matches(unifier.apply(left), common, new HashMap<>())).isTrue();
    }
  }

  /** Replaces some subterms by variables of a number, equal subterms by the same one. */
  private static Term generalise(Term term, Random random, int number) {
    return term instanceof Term.Rooted rooted && random.nextInt(4) > 0
        ? rooted.map(operand -> generalise(operand, random, number))
        : new Term.Variable(Printer.print(term), term.sort(), number);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithItselfAndTheOracleOnAnyTwoTerms(int seed) {
    List<Term> terms = randomTerms(seed);
    DiscriminationTree index = new DiscriminationTree(terms);
    for (Term query : terms) {
      assertThat(index.candidates(query, fuel))
          .isEqualTo(
              IntStream.range(0, terms.size())
                  .filter(i -> !Unifier.clash(query, terms.get(i)))
                  .boxed()
                  .toList());
      for (Term other : terms) {
        boolean matches = Oracle.matches(query, other, new HashMap<>());
        assertThat(Substitution.match(query, other, fuel).isPresent()).isEqualTo(matches);
        assertThat(!matches || Unifier.apart(query, other, 1, fuel).isPresent()).isTrue();
        Optional<Unifier> unifier = Unifier.of(query, other, fuel);
        assertThat(Unifier.of(other, query, fuel).isPresent()).isEqualTo(unifier.isPresent());
        unifier.ifPresent(each -> assertThat(each.apply(query)).isEqualTo(each.apply(other)));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void readsAndReplacesAtEveryPosition(int seed) {
    for (Term term : randomTerms(seed)) {
      List<Subterm> all = Subterm.all(term, fuel);
      assertThat(all.stream().map(Subterm::term)).hasSize(term.size()).isEqualTo(term.subterms());
      for (Subterm at : all) {
        Term hole = new Term.Variable("hole", at.term().sort());
        Term context = at.position().replace(term, hole);
        assertThat(at.position().in(context)).isEqualTo(hole);
        assertThat(context.replace(each -> each.equals(hole) ? at.term() : each)).isEqualTo(term);
        for (Subterm inner : Subterm.all(at.term(), fuel)) {
          assertThat(all)
              .contains(new Subterm(at.position().append(inner.position()), inner.term()));
        }
      }
    }
  }

  @Test
  void listsInnermostPositionsFirst() {
    assertThat(
            Subterm.innermostFirst(term("f(g(a), f(x, b))"), fuel).stream()
                .map(at -> at.position().indices()))
        .containsExactly(List.of(0, 0), List.of(0), List.of(1, 1), List.of(1), List.of());
  }

  @Test
  void countsATermThatSharesItsPartsWithoutVisitingThem() {
    Term.Application term = (Term.Application) term("f(a, a)");
    for (int i = 0; i < 100; i++) {
      term = term.symbol().apply(List.of(term, term));
    }
    Term huge = term;
    assertThat(huge.size()).isEqualTo(Integer.MAX_VALUE);
    assertThat(fuel.completes(1_000_000, part -> Subterm.innermostFirst(huge, part))).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          g(a) = a; g(b) = b              |
          g(x) = a; g(b) = b              | g(b) at []: a, b
          g(g(x)) = a                     | g(g(g(x))) at [0]: a, g(a)
          f(x, x) = a; f(y, g(y)) = b     |
          f(g(x), x) = x; g(a) = b        | f(g(a), a) at [0]: a, f(b, a)
          g(num(n)) = a; num(1) = b       | g(num(1)) at [0]: a, g(b)
          g(num(2)) = a; num(1) = b       |
          """)
  void findsEachOverlapOnce(String rules, String expected) throws Exception {
    List<String> found = new ArrayList<>();
    for (Overlap<Rule> each : overlaps(spec(rules))) {
      found.add(
          "%s at %s: %s, %s"
              .formatted(
                  Printer.print(each.peak()),
                  each.position().indices(),
                  Printer.print(each.outerResult()),
                  Printer.print(each.innerResult())));
    }
    assertThat(found).isEqualTo(Stream.ofNullable(expected).toList());
  }

  private List<Overlap<Rule>> overlaps(Spec spec) {
    List<Overlap<Rule>> overlaps = new ArrayList<>();
    Overlap.allMatch(Rewriter.unconditional(spec.rules()), fuel, overlaps::add);
    return overlaps;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void takesTheOraclesStepsAlsoFromEachPeak(int seed) throws Exception {
    Random random = new Random(seed);
    StringJoiner rules = new StringJoiner("; ");
    for (int i = 0; i < 6; i++) {
      String operand = random(random, 2);
      rules.add("f(%s, %s) = g(%s)".formatted(operand, random(random, 1), operand));
    }
    Spec spec = spec(rules.toString());
    Oracle oracle = new Oracle(spec);
    Rewriter<Rule> rewriter = new Rewriter<>(spec.rules(), new Interpreter(spec)::contract);
    for (Term term : randomTerms(seed)) {
      List<Rewriter.Step<Rule>> steps = rewriter.steps(term, fuel);
      assertThat(steps.stream().map(Rewriter.Step::result))
          .containsExactlyInAnyOrderElementsOf(oracle.reducts(term));
      assertThat(rewriter.firstStep(term, fuel)).isEqualTo(steps.stream().findFirst());
    }
    for (Overlap<Rule> overlap : overlaps(spec)) {
      assertThat(oracle.reducts(overlap.peak()))
          .contains(overlap.outerResult(), overlap.innerResult());
    }
  }
}
