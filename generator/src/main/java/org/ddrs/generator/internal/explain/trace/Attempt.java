package org.ddrs.generator.internal.explain.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.interpret.Trial;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;
import org.jspecify.annotations.Nullable;

/** Tries the rules on one subterm, in their order, and remembers what came of each. */
final class Attempt {
  /** Takes the steps inside a condition or a computation. */
  interface Nested {
    /**
     * Gives the normal form of a term.
     *
     * @param pattern the term is an instance of it, and its variables stand for normal forms
     */
    Term normalise(Attempt attempt, Term term, Term pattern, boolean isComparison);
  }

  /** A rule whose left side has matched. */
  record Tried(Rule rule, Substitution match, Trial.Outcome outcome) {}

  private final RuleBook book;
  private final Term.Application subterm;
  private final UnaryOperator<Term> around;
  private final boolean hasNormalOperands;
  private final Nested nested;
  private final Fuel fuel;
  private final List<Tried> tried = new ArrayList<>();

  /** The normal form of each term that a condition or a computation has asked for. */
  private final Map<Term, Term> normalForms = new HashMap<>();

  private @Nullable Trial trial;
  private @Nullable Rule current;

  /** {@code around} gives the whole term, with something in the place of the subterm. */
  Attempt(
      RuleBook book,
      Term.Application subterm,
      UnaryOperator<Term> around,
      boolean hasNormalOperands,
      Nested nested,
      Fuel fuel) {
    this.book = book;
    this.subterm = subterm;
    this.around = around;
    this.hasNormalOperands = hasNormalOperands;
    this.nested = nested;
    this.fuel = fuel;
  }

  Term.Application subterm() {
    return subterm;
  }

  UnaryOperator<Term> around() {
    return around;
  }

  /** The last rule whose left side has matched. */
  Rule rule() {
    return requireNonNull(current);
  }

  /** Tries the next rule. The result is empty if its left side does not match. */
  Optional<Trial.Outcome> apply(Rule rule) {
    Optional<Substitution> found = Substitution.match(rule.left(), subterm, fuel);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    current = rule;
    Substitution match = found.get();
    Trial.Outcome outcome;
    if (rule.alwaysApplies()) {
      outcome = new Trial.Applies(rule.right(), match);
    } else {
      match = hasNormalOperands ? match : forPatterns(rule, match);
      trial = trial == null ? book.trial(this::normalise, fuel) : trial;
      outcome = trial.attempt(rule, match);
    }
    tried.add(new Tried(rule, match, outcome));
    return Optional.of(outcome);
  }

  /**
   * A pattern is matched against a normal form, so what it repeats of the left side must be one.
   */
  private Substitution forPatterns(Rule rule, Substitution match) {
    Map<Term.Variable, Term> bindings = new HashMap<>(match.bindings());
    rule.conditions().stream()
        .flatMap(Attempt::patterns)
        .flatMap(pattern -> pattern.variables().stream())
        .distinct()
        .filter(match.bindings()::containsKey)
        .forEach(variable -> bindings.put(variable, normalise(variable, match)));
    return new Substitution(bindings);
  }

  private static Stream<Term> patterns(Condition<Term> condition) {
    return condition.match(
        test -> Stream.empty(),
        guard -> Stream.empty(),
        match -> Stream.of(match.pattern()),
        not -> not.conditions().stream().flatMap(Attempt::patterns));
  }

  private Term normalise(Term term, Substitution bound) {
    Term instance = bound.apply(term);
    Term pattern = hasNormalOperands ? term : instance;
    Term normalForm =
        pattern instanceof Term.Application
            ? nested.normalise(this, instance, pattern, isCompared(term))
            : instance;
    normalForms.put(instance, normalForm);
    return normalForm;
  }

  /** Whether it is a side of {@code ==} or {@code !=}. */
  private boolean isCompared(Term term) {
    for (Condition<Term> condition : rule().conditions()) {
      if (condition instanceof Condition.Equality<Term> test
          && (test.left().equals(term) || test.right().equals(term))) {
        return true;
      }
    }
    return false;
  }

  /** What came of a rule, if its left side has matched. */
  @SuppressWarnings("ReferenceEquality") // Two lines of a spec may be the same rule.
  Optional<Tried> outcome(Rule rule) {
    return tried.stream().filter(each -> each.rule() == rule).findFirst();
  }

  /** What an instance of a rule's term has given, if it was evaluated. This takes no step. */
  Optional<Term> value(Term term, Substitution bound) {
    Term instance = bound.apply(term);
    if (!term.hasComputation()) {
      return Optional.ofNullable(normalForms.get(instance));
    }
    // A computation whose operand was never evaluated gets an open one, and so has no value.
    Trial replay =
        book.trial(
            (part, none) ->
                part instanceof Term.Literal
                    ? part
                    : normalForms.getOrDefault(part, new Term.Variable("_", part.sort())),
            fuel);
    return replay
        .computed(instance)
        .map(plain -> plain instanceof Term.Literal ? plain : normalForms.get(plain));
  }
}
