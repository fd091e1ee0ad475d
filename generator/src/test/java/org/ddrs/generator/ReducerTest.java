package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.explain.trace.Narrator;
import org.ddrs.generator.internal.explain.trace.Reducer;
import org.ddrs.generator.internal.explain.trace.RuleBook;
import org.ddrs.generator.internal.explain.trace.Stopped;
import org.ddrs.generator.internal.explain.trace.TraceText;
import org.ddrs.generator.internal.model.interpret.Externs;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.interpret.NoResult;
import org.ddrs.generator.internal.model.rewrite.Rewriter;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The zipper against plainer ways to the same steps, on random specs. */
class ReducerTest {
  private static final int STEPS = 200;

  static IntStream seeds() {
    return RandomSpecsTest.seeds();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithTheInterpreterAndWithASearchFromTheRoot(int seed, @TempDir Path folder)
      throws Exception {
    RandomSpec random = new RandomSpec(seed);
    Spec spec = Fixtures.read(folder, random.text()).spec();
    Interpreter interpreter = new Interpreter(spec);
    Rewriter<Rule> rewriter = new Rewriter<>(spec.rules(), interpreter::contract);
    Reducer reducer = Reducer.innermost(new RuleBook(spec, Externs.NONE), Integer.MAX_VALUE);
    long steps = 0;
    for (int trial = 0; trial < 100; trial++) {
      Term term = interpreter.read(random.closedTerm(4));
      Reducer.Result innermost =
          reducer.reduce(term, Long.MAX_VALUE, Fuel.unlimited(), redex -> {});
      assertThat(new Interpreter.Reduction(innermost.normalForm(), innermost.steps()))
          .isEqualTo(interpreter.normalise(term));
      steps += innermost.steps();

      List<Term> terms = new ArrayList<>(List.of(term));
      boolean ends =
          Fuel.unlimited()
              .completes(
                  Long.MAX_VALUE / 2,
                  fuel ->
                      reducer
                          .outermost()
                          .reduce(
                              term,
                              Long.MAX_VALUE,
                              fuel,
                              redex -> {
                                assertThat(redex.source()).isEqualTo(terms.get(terms.size() - 1));
                                assertThat(outermost(redex.source(), rewriter))
                                    .contains(redex.target());
                                terms.add(redex.target());
                                if (terms.size() == STEPS) {
                                  fuel.giveUp();
                                }
                              }));
      assertThat(outermost(terms.get(terms.size() - 1), rewriter).isEmpty() || !ends).isTrue();
    }
    assertThat(steps).isPositive();
  }

  /** The trace is told in full, so this also covers the reasons for every kind of failure. */
  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithTheInterpreterOnSpecsThatCompute(int seed, @TempDir Path folder) throws Exception {
    RandomComputingSpec random = new RandomComputingSpec(seed);
    RewriteSystem system = Fixtures.read(folder, random.text());
    Signature signature = system.spec().signature();
    Externs externs = Tracer.stopping(system.externs());
    Interpreter interpreter = new Interpreter(signature, system.spec().rules(), externs);
    Reducer reducer = Reducer.innermost(new RuleBook(system.spec(), externs), Integer.MAX_VALUE);
    TraceText text = new TraceText(signature, term -> term);
    Narrator.Output nowhere =
        new Narrator.Output((redex, rule, depth) -> {}, (line, depth) -> {}, caveat -> {});
    int compared = 0;
    for (int trial = 0; trial < 50; trial++) {
      Term term = random.closedTerm(signature);
      if (Fuel.unlimited()
          .completes(20_000, fuel -> outcome(() -> interpreter.normalise(term, fuel), text))) {
        Object told =
            outcome(
                () -> {
                  Reducer.Result end =
                      new Narrator(reducer, text, true, Fuel.unlimited(), nowhere)
                          .tell(term, Long.MAX_VALUE);
                  return new Interpreter.Reduction(end.normalForm(), end.steps());
                },
                text);
        assertThat(told)
            .as(text.print(term))
            .isEqualTo(outcome(() -> interpreter.normalise(term), text));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(25);
  }

  private static Object outcome(Supplier<Object> evaluation, TraceText text) {
    try {
      return evaluation.get();
    } catch (NoResult end) {
      return text.print(end);
    } catch (Stopped fromExtern) {
      return fromExtern.toString();
    }
  }

  private static Optional<Term> outermost(Term term, Rewriter<Rule> rewriter) {
    Term.Application root = (Term.Application) term;
    Optional<Term> next =
        rewriter.stepsAtRoot(root, Fuel.unlimited()).stream()
            .findFirst()
            .map(Rewriter.Step::result);
    for (int i = 0; next.isEmpty() && i < root.operands().size(); i++) {
      int position = i;
      next =
          outermost(root.operands().get(i), rewriter).map(operand -> root.with(position, operand));
    }
    return next;
  }
}
