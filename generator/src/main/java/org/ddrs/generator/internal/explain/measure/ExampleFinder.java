package org.ddrs.generator.internal.explain.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.ddrs.generator.internal.explain.trace.Redex;
import org.ddrs.generator.internal.explain.trace.Reducer;
import org.ddrs.generator.internal.explain.trace.Stopped;
import org.ddrs.generator.internal.model.interpret.NoResult;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;

/** Tries small terms for the reduction that shows the most schemes in a few lines. */
final class ExampleFinder {
  private static final int STEPS = 12;
  private static final int SYMBOLS = 40;
  private static final int CHARACTERS = 400;
  private static final int TRIES = 12;
  private static final int DIGITS = 2;
  private static final int OPERAND_SYMBOLS = 9;
  private static final long UNITS = 20_000_000;
  private static final long UNITS_OF_A_TERM = 50_000;

  private static final Comparator<Example> MERIT =
      Comparator.comparing(Example::isFinished)
          .thenComparing(example -> example.steps().get(0).source().variables().isEmpty())
          .thenComparing(
              example ->
                  example.steps().stream()
                      .map(step -> step.rule().scheme().span())
                      .distinct()
                      .count())
          .thenComparing(example -> -example.steps().size());

  private final Reducer reducer;
  private final Operands operands;
  private final Random random = new Random(0);
  private Optional<Example> best = Optional.empty();

  ExampleFinder(Reducer reducer, Operands operands) {
    this.reducer = reducer;
    this.operands = operands;
  }

  /** Tries each operator on small normal forms; then each left side, in case there are none. */
  Optional<Example> find(List<Operator> operators, List<Rule> rules) {
    Fuel.unlimited().completes(UNITS, fuel -> operators.forEach(each -> apply(each, fuel)));
    // Where the first match wins, a step on an open term may be wrong for its instances.
    if (rules.stream()
        .noneMatch(rule -> rule.scheme().isOrdered() || rule.operator().isFunction())) {
      Fuel.unlimited().completes(UNITS, fuel -> rules.forEach(rule -> attempt(rule.left(), fuel)));
    }
    return best;
  }

  private void apply(Operator operator, Fuel fuel) {
    int largest = operands.scale(operator) == Scale.DIGITS ? DIGITS : OPERAND_SYMBOLS;
    for (int limit = 1; limit <= largest; limit++) {
      int size = operands.size(operator, limit, fuel);
      for (int i = 0; size == limit && i < TRIES; i++) {
        fuel.find(UNITS / TRIES, part -> operands.apply(operator, size, random, part))
            .ifPresent(term -> attempt(term, fuel));
      }
    }
  }

  private void attempt(Term term, Fuel fuel) {
    List<Redex> steps = new ArrayList<>();
    Optional<Reducer.Result> result;
    try {
      result =
          fuel.attempt(
              UNITS_OF_A_TERM,
              part ->
                  reducer.reduce(term, Long.MAX_VALUE, part, redex -> keep(redex, steps, part)));
    } catch (Stopped e) {
      result = Optional.empty();
    } catch (NoResult end) {
      return;
    }
    if (!steps.isEmpty()) {
      Term last =
          result.map(Reducer.Result::normalForm).orElseGet(steps.get(steps.size() - 1)::target);
      Example example = new Example(steps, last, result.isPresent());
      if (best.isEmpty() || MERIT.compare(example, best.get()) > 0) {
        best = Optional.of(example);
      }
    }
  }

  private static boolean isLarge(Term term) {
    return term.size() > SYMBOLS
        || term.subterms(Term.Literal.class).stream()
            .anyMatch(literal -> literal.text().length() > CHARACTERS);
  }

  private static void keep(Redex redex, List<Redex> steps, Fuel fuel) {
    if (steps.size() == STEPS || isLarge(redex.source()) || isLarge(redex.target())) {
      fuel.giveUp();
    }
    steps.add(redex);
  }
}
