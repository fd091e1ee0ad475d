package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.explain.trace.Reducer;
import org.ddrs.generator.internal.explain.trace.RuleBook;
import org.ddrs.generator.internal.model.interpret.Externs;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.rewrite.Rewriter;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Rule;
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
