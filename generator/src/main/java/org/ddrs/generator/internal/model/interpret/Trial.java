package org.ddrs.generator.internal.model.interpret;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ddrs.generator.internal.model.rewrite.Matching;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.jspecify.annotations.Nullable;

/**
 * Tries rules on one redex, whose left sides have matched. This defines what conditions and
 * computations mean.
 *
 * <p>The conditions run from left to right. Then the computations of the right side do, which are
 * its outermost {@linkplain Operator#computes built-in operations and externs}. Only if all of
 * those have a value does the rule apply. Any other term that is evaluated, in a condition or as an
 * operand of a computation, has its computations done first in the same way.
 */
public final class Trial {
  /** Takes the steps inside conditions and computations. */
  @FunctionalInterface
  public interface Normaliser {
    /** The normal form of an instance of a term that has no computation. */
    Term normalise(Term term, Substitution substitution);
  }

  /** What came of trying a rule. */
  public sealed interface Outcome {
    <R> R match(
        Function<Applies, R> applies, Function<Unmet, R> unmet, Function<Undefined, R> undefined);
  }

  /**
   * The rule applies.
   *
   * @param right its right side, with values in the place of the computations
   * @param substitution the match, and what the conditions have bound
   */
  public record Applies(Term right, Substitution substitution) implements Outcome {
    @Override
    public <R> R match(
        Function<Applies, R> applies, Function<Unmet, R> unmet, Function<Undefined, R> undefined) {
      return applies.apply(this);
    }
  }

  /** A condition of the rule is the first to fail, with the variables bound so far. */
  public record Unmet(Condition<Term> condition, Substitution substitution) implements Outcome {
    @Override
    public <R> R match(
        Function<Applies, R> applies, Function<Unmet, R> unmet, Function<Undefined, R> undefined) {
      return unmet.apply(this);
    }
  }

  /**
   * An operation has no value.
   *
   * @param operation with its operands evaluated; it is open if that is why it has none
   * @param reason a phrase such as "divides by zero"
   */
  public record Undefined(Term.Application operation, String reason) implements Outcome {
    @Override
    public <R> R match(
        Function<Applies, R> applies, Function<Unmet, R> unmet, Function<Undefined, R> undefined) {
      return undefined.apply(this);
    }
  }

  /** What came of trying one of some branches. */
  public record Tried(Rule branch, Outcome outcome) {}

  private final Signature signature;
  private final Normaliser normaliser;
  private final Calculator calculator;
  private final Externs externs;
  private final Fuel fuel;

  /** The terms of the conditions that a later {@link Branch} of the same rule tests again. */
  private final Map<Term, Term> shared = new HashMap<>();

  private final Set<Term> known = new HashSet<>();

  /** The same for a rule that searches, by the instances of those terms. */
  private final Map<Term, Term> instances = new HashMap<>();

  public Trial(Signature signature, Normaliser normaliser, Externs externs, Fuel fuel) {
    this.signature = signature;
    this.normaliser = normaliser;
    this.calculator = new Calculator(signature, fuel);
    this.externs = externs;
    this.fuel = fuel;
  }

  /**
   * Tries the next rule. A trial is given the rules in their order.
   *
   * @throws NoResult.UndefinedValue in place of {@link Undefined}, for closed values in a fun
   */
  public Outcome attempt(Rule rule, Substitution match) {
    if (rule.conditions().stream()
        .flatMap(Condition::patterns)
        .flatMap(pattern -> pattern.subterms().stream())
        .anyMatch(Rule::isSearched)) {
      return search(List.of(rule), match).outcome();
    }
    if (rule.branch() == 0) {
      shared.clear();
    }
    known.clear();
    known.addAll(shared.keySet());
    try {
      Substitution bound = match;
      for (Condition<Term> condition : rule.conditions()) {
        Optional<Substitution> next = test(condition, bound);
        if (next.isEmpty()) {
          return new Unmet(condition, bound);
        }
        bound = next.get();
      }
      return new Applies(computed(rule.right(), bound), bound);
    } catch (Abandoned abandoned) {
      return undefined(rule, abandoned);
    }
  }

  private static Undefined undefined(Rule rule, Abandoned abandoned) {
    if (rule.operator().isFunction() && abandoned.cause.operation().isGround()) {
      throw new NoResult.UndefinedValue(rule, abandoned.cause);
    }
    return abandoned.cause;
  }

  /**
   * Tries the branches of one instance of a scheme that {@linkplain Rule#searches searches}. If a
   * condition fails, or a value is undefined, the latest pattern that has another match goes on
   * with that. The conditions of the scheme choose the match, and its {@code if}s then the branch.
   *
   * @return the branch that applies; or else what came of the last attempt
   */
  public Tried search(List<Rule> branches, Substitution match) {
    Matching matching = new Matching(branches, signature, fuel);
    return search(branches, match, matching, tried -> tried.outcome() instanceof Applies);
  }

  /**
   * The same, but tells of each attempt, and goes on after a branch that applies unless that is
   * enough. A condition is told as unmet before it is tested, too.
   */
  public Tried search(
      List<Rule> branches, Substitution match, Matching matching, Predicate<Tried> isEnough) {
    Search search = new Search(matching, isEnough);
    Rule first = branches.get(0);
    int common = first.scheme().conditions().size();
    instances.clear();
    search.holds(
        first,
        first.conditions().subList(0, common),
        match,
        true,
        chosen ->
            branches.stream()
                .anyMatch(
                    branch ->
                        search.holds(
                            branch,
                            branch.conditions().subList(common, branch.conditions().size()),
                            chosen,
                            true,
                            bound ->
                                search.note(
                                    branch, new Applies(computed(branch.right(), bound), bound)))));
    return requireNonNull(search.last);
  }

  /** Goes through conditions with backtracking. */
  private final class Search {
    private final Matching matching;
    private final Predicate<Tried> isEnough;
    private @Nullable Tried last;

    Search(Matching matching, Predicate<Tried> isEnough) {
      this.matching = matching;
      this.isEnough = isEnough;
    }

    boolean note(Rule branch, Outcome outcome) {
      last = new Tried(branch, outcome);
      return isEnough.test(last) && outcome instanceof Applies;
    }

    /** An undefined value ends a negation, and is caught outside it. */
    boolean holds(
        Rule branch,
        List<Condition<Term>> conditions,
        Substitution bound,
        boolean catches,
        Predicate<Substitution> accept) {
      try {
        if (conditions.isEmpty()) {
          return accept.test(bound);
        }
        List<Condition<Term>> later = conditions.subList(1, conditions.size());
        Predicate<Substitution> rest = more -> holds(branch, later, more, catches, accept);
        Predicate<Boolean> onlyIf =
            isMet -> isMet ? rest.test(bound) : note(branch, new Unmet(conditions.get(0), bound));
        note(branch, new Unmet(conditions.get(0), bound));
        return conditions
            .get(0)
            .match(
                test ->
                    onlyIf.test(
                        once(test.left(), bound).isSame(once(test.right(), bound), fuel)
                            == test.equal()),
                guard -> onlyIf.test(isTrue(once(guard.test(), bound))),
                match -> matching.any(match.pattern(), once(match.subject(), bound), bound, rest),
                not -> onlyIf.test(!holds(branch, not.conditions(), bound, false, any -> true)));
      } catch (Abandoned abandoned) {
        if (!catches) {
          throw abandoned;
        }
        return note(branch, undefined(branch, abandoned));
      }
    }

    private Term once(Term term, Substitution bound) {
      Term instance = bound.apply(term);
      Term value = instances.get(instance);
      if (value == null) {
        value = evaluate(term, bound);
        instances.put(instance, value);
      }
      return value;
    }
  }

  /** A term of no rule with its computations done; empty if one has no value. */
  public Optional<Term> computed(Term term) {
    try {
      return Optional.of(computed(term, Substitution.IDENTITY));
    } catch (Abandoned abandoned) {
      return Optional.empty();
    }
  }

  /** If the condition holds, the variables that are bound after it. */
  private Optional<Substitution> test(Condition<Term> condition, Substitution bound) {
    Function<Boolean, Optional<Substitution>> onlyIf =
        holds -> holds ? Optional.of(bound) : Optional.empty();
    return condition.match(
        test ->
            onlyIf.apply(
                side(test.left(), bound).isSame(side(test.right(), bound), fuel) == test.equal()),
        guard -> onlyIf.apply(isTrue(side(guard.test(), bound))),
        match -> bound.extend(match.pattern(), side(match.subject(), bound), fuel),
        not -> onlyIf.apply(!allHold(not.conditions(), bound)));
  }

  private boolean allHold(List<Condition<Term>> conditions, Substitution bound) {
    Optional<Substitution> next = Optional.of(bound);
    for (Condition<Term> condition : conditions) {
      next = next.flatMap(earlier -> test(condition, earlier));
    }
    return next.isPresent();
  }

  private Term side(Term term, Substitution bound) {
    Term value = known.contains(term) ? requireNonNull(shared.get(term)) : evaluate(term, bound);
    shared.put(term, value);
    return value;
  }

  private static boolean isTrue(Term value) {
    if (value instanceof Term.Literal literal) {
      return (Boolean) literal.value();
    }
    Operator test = Builtin.NOT.on(List.of(value.sort()), value.sort());
    throw open(new Symbol(test, List.of()).apply(List.of(value)));
  }

  private static Abandoned open(Term.Application operation) {
    return new Abandoned(operation, "depends on a variable");
  }

  private Term evaluate(Term term, Substitution bound) {
    return normaliser.normalise(computed(term, bound), bound);
  }

  private Term computed(Term term, Substitution bound) {
    if (!(term instanceof Term.Application application) || !application.hasComputation()) {
      return term;
    }
    return application.symbol().operator().computes()
        ? compute(application, bound)
        : application.map(operand -> computed(operand, bound));
  }

  private Term compute(Term.Application computation, Substitution bound) {
    fuel.spend(1);
    Operator operator = computation.symbol().operator();
    if (operator.kind() instanceof Builtin builtin && builtin.isLazy()) {
      Term first = evaluate(computation.operand(0), bound);
      boolean holds = isTrue(first);
      if (builtin != Builtin.CONDITIONAL && holds == (builtin == Builtin.OR)) {
        return first;
      }
      Term chosen = evaluate(computation.operand(holds || builtin == Builtin.OR ? 1 : 2), bound);
      if (!chosen.isGround()) {
        throw open(computation);
      }
      return chosen;
    }
    Term.Application operation = (Term.Application) computation.map(each -> evaluate(each, bound));
    if (!operation.isGround()) {
      throw open(operation);
    }
    if (!(operator.kind() instanceof Builtin builtin)) {
      List<Object> arguments =
          operation.operands().stream().map(each -> ((Term.Literal) each).boxed()).toList();
      return new Term.Literal(operator.sort(), externs.call(operator, arguments));
    }
    try {
      return calculator.apply(builtin, operation.operands(), operator.sort());
    } catch (ArithmeticException undefined) {
      throw new Abandoned(operation, String.valueOf(undefined.getMessage()));
    }
  }
}
