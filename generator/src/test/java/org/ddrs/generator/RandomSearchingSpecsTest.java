package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.IrPrinter;
import org.ddrs.generator.internal.back.passes.Pipeline;
import org.ddrs.generator.internal.export.Printer;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.interpret.NoResult;
import org.ddrs.generator.internal.model.rewrite.Chains;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Access;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.model.spec.TermOrder;
import org.ddrs.runtime.DeepStack;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Random specs with lists and laws: generated code against the interpreter, and that against the
 * laws.
 */
class RandomSearchingSpecsTest {
  private static final int TERMS = 400;

  @TempDir Path folder;

  static IntStream seeds() {
    int first = Integer.getInteger("ddrs.firstSeed", 1);
    return IntStream.range(first, first + Seeds.COUNT / 2);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("seeds")
  void generatedCodeAgreesWithTheInterpreter(int seed) throws Exception {
    RandomSearchingSpec spec = new RandomSearchingSpec(seed);
    Random random = new Random(seed);
    List<Agreement.Variant> variants = new ArrayList<>(Agreement.usual());
    List<String> on =
        Pipeline.names().stream()
            .filter(pass -> pass.equals("split") || random.nextBoolean())
            .toList();
    variants.add(new Agreement.Variant(17, false, Lowered.allBut(on)));
    Agreement agreement = new Agreement(Fixtures.read(folder, spec.text()), variants);

    assertThat(DeepStack.retry(() -> agreement.onMany(TERMS, spec::closedTerm)))
        .isGreaterThan(TERMS / 4);
  }

  /**
   * The interpreter tries few of the ways to match. Here every bracketing and order of a normal
   * form is held against the left sides, symbol by symbol.
   */
  @Tag("slow")
  @ParameterizedTest
  @MethodSource("seeds")
  void noTermThatEqualsANormalFormByTheLawsHasARedex(int seed) throws Exception {
    RandomSearchingSpec random = new RandomSearchingSpec(seed);
    Spec spec = Fixtures.read(folder, random.text()).spec();
    Interpreter interpreter = new Interpreter(spec);
    TermOrder order = new TermOrder(spec.signature(), Fuel.unlimited());
    List<Term> normalForms =
        DeepStack.retry(
            () ->
                Stream.generate(random::closedTerm)
                    .limit(TERMS)
                    .flatMap(text -> normalForm(interpreter, text).stream())
                    .distinct()
                    .toList());

    assertThat(normalForms).hasSizeGreaterThan(10);
    for (Term normalForm : normalForms.stream().filter(term -> term.size() < 14).toList()) {
      for (Term equal : equalByTheLaws(normalForm)) {
        for (Rule rule : spec.rules().stream().filter(Rule::alwaysApplies).toList()) {
          boolean matches =
              equal.subterms().stream()
                  .anyMatch(
                      part -> {
                        Map<Term, Term> match = new HashMap<>();
                        return matches(rule.left(), part, match, order);
                      });
          if (matches) {
            throw new AssertionError(
                Printer.print(rule) + " matches " + Printer.print(equal) + " in\n" + random.text());
          }
        }
      }
    }
  }

  private static boolean matches(Term pattern, Term term, Map<Term, Term> match, TermOrder order) {
    if (pattern instanceof Term.Variable) {
      Term value = Chains.canonical(term, order);
      return match.computeIfAbsent(pattern, variable -> value).equals(value);
    }
    return pattern.hasSameRoot(term)
        && IntStream.range(0, term.arity())
            .allMatch(i -> matches(pattern.operand(i), term.operand(i), match, order));
  }

  private static Optional<Term> normalForm(Interpreter interpreter, String text) {
    try {
      return Fuel.unlimited()
          .attempt(20_000, fuel -> interpreter.normalise(interpreter.read(text), fuel));
    } catch (NoResult thrown) {
      return Optional.empty();
    }
  }

  private static Set<Term> equalByTheLaws(Term start) {
    Set<Term> seen = new LinkedHashSet<>(Set.of(start));
    for (Deque<Term> pending = new ArrayDeque<>(seen); !pending.isEmpty() && seen.size() < 300; ) {
      byOneLaw(pending.remove()).stream().filter(seen::add).forEach(pending::add);
    }
    return seen;
  }

  private static List<Term> byOneLaw(Term term) {
    List<Term> others = new ArrayList<>();
    if (!(term instanceof Term.Application root)) {
      return others;
    }
    BiFunction<Term, Term, Term> apply = (left, right) -> root.symbol().apply(List.of(left, right));
    Operator operator = root.symbol().operator();
    if (operator.is(Law.COMMUTATIVE)) {
      others.add(apply.apply(root.operand(1), root.operand(0)));
    }
    if (operator.is(Law.ASSOCIATIVE) && root.hasSameRoot(root.operand(1))) {
      others.add(
          apply.apply(
              apply.apply(root.operand(0), root.operand(1).operand(0)),
              root.operand(1).operand(1)));
    }
    for (int i = 0; i < root.arity(); i++) {
      for (Term operand : byOneLaw(root.operand(i))) {
        others.add(root.with(i, operand));
      }
    }
    return others;
  }

  @Tag("slow")
  @Test
  void theseSpecsMeetEveryStepOfASearch() throws Exception {
    StringBuilder code = new StringBuilder();
    for (int seed = 1; seed <= 20; seed++) {
      RewriteSystem system = Fixtures.read(folder, new RandomSearchingSpec(seed).text());
      code.append(IrPrinter.print(Lowered.of(system, false, Pipeline.names())));
    }
    List<String> missing =
        Stream.of(Access.Step.values())
            .map(step -> new Access(step, Optional.empty()) + "(")
            .filter(step -> code.indexOf(step) < 0)
            .toList();

    assertThat(missing).isEmpty();
  }
}
