package org.ddrs.generator.internal.explain.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.interpret.Trial;
import org.ddrs.generator.internal.model.rewrite.Chains;
import org.ddrs.generator.internal.model.rewrite.Matching;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.model.spec.TermOrder;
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

    /** Hears that a left side has matched, but its rule does not apply to that match. */
    void fails(Attempt attempt);
  }

  /** Which matches of a left side are tried. */
  enum Matches {
    /** Those that evaluation tries. In a chain, they include the operand that is being added. */
    EVALUATED,
    /** Those of any part of a canonical chain, but only enough to tell whether the rule applies. */
    ANYWHERE,
    /** Every one, of any part. */
    ALL
  }

  /** A rule whose left side has matched. */
  record Tried(Rule rule, Substitution match, Trial.Outcome outcome) {}

  private final RuleBook book;
  private final Term.Application subterm;
  private final UnaryOperator<Term> around;
  private final boolean hasNormalOperands;
  private final Matches matches;
  private final Nested nested;
  private final Fuel fuel;
  private final List<Tried> tried = new ArrayList<>();

  /** The normal form of each term that a condition or a computation has asked for. */
  private final Map<Term, Term> normalForms = new HashMap<>();

  private @Nullable Trial trial;
  private @Nullable Rule current;
  private Matching.@Nullable Redex match;

  /** The rules whose left sides have matched in several ways. */
  private final List<Rule> retried = new ArrayList<>();

  /** {@code around} gives the whole term, with something in the place of the subterm. */
  Attempt(
      RuleBook book,
      Term.Application subterm,
      UnaryOperator<Term> around,
      boolean hasNormalOperands,
      Matches matches,
      Nested nested,
      Fuel fuel) {
    this.book = book;
    this.subterm = subterm;
    this.around = around;
    this.hasNormalOperands = hasNormalOperands;
    this.matches = matches;
    this.nested = nested;
    this.fuel = fuel;
  }

  Term.Application subterm() {
    return subterm;
  }

  /** What the last left side has matched. */
  Site site() {
    Matching.Redex found = requireNonNull(match);
    if (found.before().isEmpty() && found.after().isEmpty()) {
      return new Site(subterm, around);
    }
    return new Site(
        found.substitution().apply(rule().left()),
        hole -> around.apply(Instance.normal(hole).within(subterm.symbol(), found).term()));
  }

  /** The step of {@link #rule}, which applies and gives this. */
  Redex redex(Object context, Term contractum) {
    return new Redex(rule(), subterm, around, context, contractum, site());
  }

  /** The last rule whose left side has matched. */
  Rule rule() {
    return requireNonNull(current);
  }

  /** What the first of some rules that applies makes of the subterm. */
  Optional<Instance> first(List<Rule> rules) {
    List<Instance> results = new ArrayList<>(1);
    for (int i = 0; results.isEmpty() && i < rules.size(); i++) {
      any(rules.get(i), results::add);
    }
    return results.isEmpty() ? Optional.empty() : Optional.of(results.get(0));
  }

  /**
   * Tries the next rule, and offers what it makes of the subterm, until that is accepted. The
   * patterns hold only if the operands are normal.
   */
  boolean any(Rule rule, Predicate<Instance> accept) {
    if (book.searches(rule)) {
      return rule.branch() == book.branches(rule).get(0).branch() && search(rule, accept);
    }
    Optional<Substitution> found = Substitution.match(rule.left(), subterm, fuel);
    if (found.isEmpty()) {
      return false;
    }
    current = rule;
    Substitution bound = found.get();
    match = new Matching.Redex(bound, List.of(), List.of());
    Trial.Outcome outcome;
    if (rule.alwaysApplies()) {
      outcome = new Trial.Applies(rule.right(), bound);
    } else {
      bound = hasNormalOperands ? bound : forPatterns(rule, bound);
      trial = trial == null ? book.trial(this::normalise, fuel) : trial;
      outcome = trial.attempt(rule, bound);
    }
    tried.add(new Tried(rule, bound, outcome));
    if (outcome instanceof Trial.Applies step) {
      return accept.test(result(step));
    }
    nested.fails(this);
    return false;
  }

  private Instance result(Trial.Applies step) {
    return new Instance(step.substitution().apply(step.right()), step.right())
        .within(subterm.symbol(), requireNonNull(match));
  }

  private boolean search(Rule first, Predicate<Instance> accept) {
    Matching matching =
        matches == Matches.ALL
            ? Matching.exhaustive(book.signature(), fuel)
            : book.matching(first, fuel);
    Predicate<Matching.Redex> attempt = found -> attempt(first, found, matching, accept);
    if (matches == Matches.EVALUATED || !Laws.isChain(subterm)) {
      return matching.anyRedex(first.left(), subterm, attempt);
    }
    // Each match has a last operand, and so is found when that is added to those before it.
    Symbol symbol = subterm.symbol();
    List<Term> operands = Laws.operands(subterm);
    for (int last = 1; last < operands.size(); last++) {
      fuel.spend(last);
      List<Term> later = operands.subList(last + 1, operands.size());
      Term front = Chains.of(symbol, operands.subList(0, last));
      if (matching.anyRedex(
          first.left(),
          symbol.apply(List.of(front, operands.get(last))),
          found ->
              attempt.test(
                  new Matching.Redex(
                      found.substitution(),
                      found.before(),
                      Stream.concat(found.after().stream(), later.stream()).toList())))) {
        return true;
      }
    }
    return false;
  }

  /** Tries the branches of a rule on one match. What came of an earlier one is forgotten. */
  private boolean attempt(
      Rule first, Matching.Redex found, Matching matching, Predicate<Instance> accept) {
    Stopped.ifInterrupted();
    if (tried.removeIf(each -> Reasons.areBranches(each.rule(), first)) && !isRetried(first)) {
      retried.add(first);
    }
    current = first;
    match = found;
    if (matches == Matches.EVALUATED
        && !Matching.newParts(first.left(), subterm, found).stream()
            .allMatch(this::isIrreducible)) {
      return false;
    }
    Substitution bound =
        hasNormalOperands ? found.substitution() : forPatterns(first, found.substitution());
    List<Rule> accepted = new ArrayList<>();
    book.trial(this::normalise, fuel)
        .search(
            book.branches(first),
            bound,
            matching,
            latest -> {
              Rule branch = latest.branch();
              tried.removeIf(each -> isOf(each, branch));
              tried.add(new Tried(branch, bound, latest.outcome()));
              if (!(latest.outcome() instanceof Trial.Applies step)) {
                return false;
              }
              current = branch;
              return accept.test(result(step)) && accepted.add(branch);
            });
    if (accepted.isEmpty() && matches != Matches.ALL) {
      nested.fails(this);
    }
    return !accepted.isEmpty();
  }

  /** Takes a call on two normal forms. */
  private boolean isIrreducible(Term.Application call) {
    Term pattern = call.map(operand -> new Term.Variable("_", operand.sort()));
    TermOrder order = new TermOrder(book.signature(), fuel);
    return Chains.canonical(nested.normalise(this, call, pattern, false), order)
        .equals(Chains.canonical(call, order));
  }

  /** Whether the left side of a rule has matched in several ways. */
  boolean isRetried(Rule rule) {
    return retried.stream().anyMatch(each -> Reasons.areBranches(each, rule));
  }

  /**
   * A pattern is matched against a normal form, so what it repeats of the left side must be one.
   */
  private Substitution forPatterns(Rule rule, Substitution match) {
    Map<Term.Variable, Term> bindings = new HashMap<>(match.bindings());
    book.branches(rule).stream()
        .flatMap(branch -> branch.conditions().stream())
        .flatMap(Condition::patterns)
        .flatMap(pattern -> pattern.variables().stream())
        .distinct()
        .filter(match.bindings()::containsKey)
        .forEach(variable -> bindings.put(variable, normalise(variable, match)));
    return new Substitution(bindings);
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
    for (Rule branch : book.branches(rule())) {
      for (Condition<Term> condition : branch.conditions()) {
        if (condition instanceof Condition.Equality<Term> test
            && (test.left().equals(term) || test.right().equals(term))) {
          return true;
        }
      }
    }
    return false;
  }

  /** What came of a rule, if its left side has matched. */
  Optional<Tried> outcome(Rule rule) {
    return tried.stream().filter(each -> isOf(each, rule)).findFirst();
  }

  @SuppressWarnings("ReferenceEquality") // Two lines of a spec may be the same rule.
  private static boolean isOf(Tried outcome, Rule rule) {
    return outcome.rule() == rule;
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
