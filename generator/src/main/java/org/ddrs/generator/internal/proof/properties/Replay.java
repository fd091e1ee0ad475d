package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.rewrite.Position;
import org.ddrs.generator.internal.model.rewrite.Rewriter;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.rewrite.Subterm;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.loop.Loop;
import org.ddrs.generator.internal.proof.trs.Translation;

/**
 * Replays a loop on the spec itself before it is believed. The search found it with no regard to
 * sorts and conditions, and either may rule it out.
 */
final class Replay {
  /**
   * A reduction whose last term has an instance of the start at a position.
   *
   * @param redexes what each step contracts
   * @param instance turns the start into that instance
   */
  record Witness(
      Term start,
      List<Rewriter.Step<Rule>> steps,
      List<Term> redexes,
      Position position,
      Substitution instance) {}

  private final Subject subject;
  private final Translation rules;

  /** A witness takes the names of these, as far as they go. */
  private final Supplier<List<Term.Variable>> variablesOfRules;

  Replay(Subject subject, Translation rules) {
    this.subject = subject;
    this.rules = rules;
    this.variablesOfRules =
        new Lazy<>(
            () ->
                subject.spec().rules().stream()
                    .flatMap(rule -> rule.variables().stream())
                    .distinct()
                    .toList());
  }

  /**
   * A condition can be decided on closed terms only, so a loop that has one is tried on samples.
   */
  Optional<Witness> of(Loop loop, Fuel fuel) {
    Map<Term.Variable, Term> named = new HashMap<>();
    if (!inferSorts(loop.start(), named, new HashSet<>())) {
      return Optional.empty();
    }
    Term start = new Substitution(named).apply(loop.start());
    if (loop.moves().stream().map(Loop.Move::rule).noneMatch(rules::isConditional)) {
      return fuel.find(Budget.SEARCH, part -> from(start, loop, part));
    }
    BiFunction<Substitution, Fuel, Optional<Witness>> trial =
        (instance, part) -> from(instance.apply(start), loop, part);
    return fuel.find(Budget.ITEM, search -> subject.samples().first(start, trial, search));
  }

  /** Gives each variable a name and the sort of its first position. False if a sort is wrong. */
  private boolean inferSorts(Term.Rooted term, Map<Term.Variable, Term> named, Set<String> taken) {
    List<Sort> sorts = term.symbol().operandSorts();
    boolean fits = true;
    for (int i = 0; fits && i < sorts.size(); i++) {
      Sort sort = sorts.get(i);
      fits =
          term.operand(i)
              .match(
                  variable ->
                      named
                          .computeIfAbsent(variable, key -> fresh(sort, taken))
                          .sort()
                          .equals(sort),
                  rooted -> rooted.sort().equals(sort) && inferSorts(rooted, named, taken));
    }
    return fits;
  }

  private Term fresh(Sort sort, Set<String> taken) {
    Stream<String> wishes =
        variablesOfRules.get().stream()
            .filter(each -> each.sort().equals(sort))
            .map(Term.Variable::name);
    Term.Variable fresh = subject.variables().fresh(sort, wishes, taken::contains);
    taken.add(fresh.name());
    return fresh;
  }

  private Optional<Witness> from(Term start, Loop loop, Fuel fuel) {
    List<Rewriter.Step<Rule>> steps = new ArrayList<>();
    List<Term> redexes = new ArrayList<>();
    Term last = start;
    for (Loop.Move move : loop.moves()) {
      Subterm redex = new Subterm(move.position(), move.position().in(last));
      Optional<Rewriter.Step<Rule>> step =
          subject.rewriter().step(rules.origin(move.rule()).orElseThrow(), last, redex, fuel);
      if (step.isEmpty()) {
        return Optional.empty();
      }
      steps.add(step.get());
      redexes.add(redex.term());
      last = step.get().result();
    }
    return Substitution.match(start, loop.position().in(last), fuel)
        .filter(instance -> !steps.isEmpty())
        .map(instance -> new Witness(start, steps, redexes, loop.position(), instance));
  }
}
