package org.ddrs.generator.internal.explain.measure;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.analysis.automaton.Grammar;
import org.ddrs.generator.internal.explain.trace.Reducer;
import org.ddrs.generator.internal.explain.trace.RuleBook;
import org.ddrs.generator.internal.explain.trace.Stopped;
import org.ddrs.generator.internal.model.interpret.Externs;
import org.ddrs.generator.internal.model.interpret.NoResult;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;

/** Counts the steps that each operator takes. Call it on a stack as deep as the terms. */
public final class Measurer {
  /** The fuel for all operators together, and the most and the least that one gets. */
  private static final long UNITS = 400_000_000;

  private static final long MOST_UNITS = 60_000_000;
  private static final long LEAST_UNITS = 200_000;

  /** One term may use at most this fraction of an operator's fuel: a quarter. */
  private static final int TERMS = 4;

  private static final int NESTING = 10_000;
  private static final int SAMPLES = 40;

  /** The samples that are enough, once a size has used {@code 1 / PART} of the operator's fuel. */
  private static final int FEW_SAMPLES = 8;

  private static final int PART = 40;

  private final Spec spec;
  private final Reducer reducer;
  private final Operands operands;

  /** Takes the grammar of the irreducible terms, if one was found. */
  public Measurer(Spec spec, Optional<Grammar> found) {
    this.spec = spec;
    this.reducer = Reducer.innermost(new RuleBook(spec, Externs.NONE), NESTING);
    this.operands = new Operands(spec, found, reducer);
  }

  /** For each of the spec's own operators that has operands and rules, in declared order. */
  public List<Growth> growths() {
    List<Operator> operators =
        withRules().stream().filter(each -> !each.operands().isEmpty()).toList();
    long units = Math.max(LEAST_UNITS, Math.min(MOST_UNITS, UNITS / Math.max(1, operators.size())));
    return operators.stream().map(operator -> new Series(operator, units).measure()).toList();
  }

  /** Nothing, if no term is small enough to show. */
  public Optional<Example> example() {
    return new ExampleFinder(reducer, operands).find(withRules(), spec.rules());
  }

  private List<Operator> withRules() {
    Set<Operator> roots =
        spec.rules().stream()
            .map(rule -> rule.left().symbol().operator())
            .collect(Collectors.toSet());
    return spec.signature().declaredOperators().stream()
        .filter(each -> roots.contains(each) && each.imported().isEmpty())
        .toList();
  }

  /** The measurements of one operator, from the smallest size on. */
  private final class Series {
    private final Operator operator;
    private final long units;
    private final Random random = new Random(0);
    private final List<Growth.Point> points = new ArrayList<>();
    private final Set<Growth.Omission> omissions = EnumSet.noneOf(Growth.Omission.class);
    private int size = 1;

    /** The fuel that a sample took at the last size, and is forecast to take at the next. */
    private double cost;

    private double forecast;

    Series(Operator operator, long units) {
      this.operator = operator;
      this.units = units;
    }

    Growth measure() {
      boolean isComplete;
      try {
        isComplete = Fuel.unlimited().completes(units, this::climb);
      } catch (Stopped e) {
        isComplete = false;
      }
      return new Growth(
          operator,
          operands.scale(operator),
          points,
          isComplete ? OptionalInt.empty() : OptionalInt.of(size),
          omissions);
    }

    private void climb(Fuel fuel) {
      int previous = 0;
      for (int limit : operands.scale(operator).sizes()) {
        size = limit;
        size = operands.size(operator, limit, fuel);
        if (size > previous) {
          sample(fuel);
          previous = size;
        }
      }
    }

    /** One term gets only a part of the budget, since its reduction may never end. */
    private OptionalLong steps(Term term, Fuel fuel) {
      try {
        return OptionalLong.of(
            fuel.attempt(
                    units / TERMS, part -> reducer.reduce(term, Long.MAX_VALUE, part, redex -> {}))
                .orElseThrow(() -> new Stopped("one term took too long"))
                .steps());
      } catch (NoResult end) {
        omissions.add(
            end instanceof NoResult.ExternNeeded
                ? Growth.Omission.EXTERN
                : Growth.Omission.NO_RESULT);
        return OptionalLong.empty();
      }
    }

    private void sample(Fuel fuel) {
      long before = fuel.left();
      if (FEW_SAMPLES * forecast > before) {
        fuel.giveUp();
      }
      LongSummaryStatistics steps = new LongSummaryStatistics();
      Map<Term, OptionalLong> known = new HashMap<>();
      int tries = 0;
      int drawn = 0;
      for (;
          tries < FEW_SAMPLES || (tries < SAMPLES && before - fuel.left() < units / PART);
          tries++) {
        Optional<Term> term = operands.apply(operator, size, random, fuel);
        if (term.isPresent()) {
          drawn++;
          known.computeIfAbsent(term.get(), key -> steps(key, fuel)).ifPresent(steps);
        }
      }
      // A mean of the one or two that happen to pass would bend the trend.
      boolean isScarce = operands.areSifted() && drawn < FEW_SAMPLES / 2;
      if (isScarce) {
        omissions.add(Growth.Omission.NOT_NORMAL);
      }
      double latest = (double) (before - fuel.left()) / tries;
      forecast = cost == 0 ? 0 : latest * latest / cost;
      cost = latest;
      if (steps.getCount() > 0 && !isScarce) {
        points.add(
            new Growth.Point(
                size, (int) steps.getCount(), steps.getMin(), steps.getAverage(), steps.getMax()));
      }
    }
  }
}
