package org.ddrs.generator.internal.explain.trace;

import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.model.interpret.NoResult;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;

/** What a reduction shares with those of its conditions and computations. */
final class Run implements Attempt.Nested {
  final RuleBook book;
  final Fuel fuel;
  final Laws laws;

  private final Reducer reducer;
  private final long maxSteps;
  private final Audience audience;
  private long steps;
  private long ownSteps;
  private int nesting;

  Run(Reducer reducer, long maxSteps, Fuel fuel, Audience audience) {
    this.reducer = reducer;
    this.book = reducer.book();
    this.maxSteps = maxSteps;
    this.fuel = fuel;
    this.laws = new Laws(book, fuel);
    this.audience = audience;
  }

  Reducer.Result result(Term normalForm) {
    return new Reducer.Result(normalForm, steps, steps - ownSteps);
  }

  /** Whether it is an error if no rule applies to a term. */
  static boolean needsResult(Term.Application term) {
    return term.symbol().operator().isFunction() && term.isGround();
  }

  /** Takes the step of the first of some rules that applies, if one does. */
  Optional<Instance> step(Attempt attempt, List<Rule> rules) {
    Optional<Instance> result = attempt.first(rules);
    if (result.isPresent()) {
      count();
      audience.applies(attempt);
    } else if (needsResult(attempt.subterm())) {
      audience.isStuck(attempt);
      throw new NoResult.MissingCase(attempt.subterm());
    }
    return result;
  }

  private void count() {
    if (steps == maxSteps) {
      throw new Stopped(
          "stopped at the limit of " + maxSteps + (maxSteps == 1 ? " step" : " steps"));
    }
    steps++;
    ownSteps += nesting == 0 ? 1 : 0;
  }

  @Override
  public Term normalise(Attempt attempt, Term term, Term pattern, boolean isComparison) {
    if (nesting++ == reducer.maxNesting()) {
      throw new Stopped("stopped at conditions that are nested " + reducer.maxNesting() + " deep");
    }
    audience.enter(attempt, isComparison);
    Term normalForm = reducer.evaluate(this, new Instance(term, pattern));
    audience.leave(normalForm);
    nesting--;
    return normalForm;
  }

  @Override
  public void fails(Attempt attempt) {
    audience.fails(attempt);
  }
}
