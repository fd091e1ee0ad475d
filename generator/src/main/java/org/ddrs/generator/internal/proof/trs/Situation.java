package org.ddrs.generator.internal.proof.trs;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.rewrite.Unifier;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.Premises.Fact;

/**
 * What is known of a call at some point in the conditions of a rule. Where operands are normal
 * forms, a condition on their shape is solved, and so becomes part of the left side.
 *
 * @param bindings what the solved conditions have made of the variables of the rule
 * @param isInert whether a symbol is a constructor that no rule rewrites
 * @see Premises
 */
record Situation(
    Term.Rooted left,
    Substitution bindings,
    boolean isRun,
    List<Term.Rooted> exclusions,
    List<Fact> facts,
    Predicate<FunctionSymbol> isInert) {

  /** The condition that a normal form matches a pattern. */
  record Equation(Term subject, Term pattern) {}

  /** Where a rule has just matched. */
  static Situation of(Rule rule, boolean isRun, Predicate<FunctionSymbol> isInert) {
    return new Situation(rule.left(), Substitution.IDENTITY, isRun, List.of(), List.of(), isInert);
  }

  Premises premises(int site) {
    return new Premises(site, isRun, exclusions, facts);
  }

  /** What a condition asks, if the shape of the operands decides it. */
  Optional<Equation> equation(Condition<Term> condition) {
    Optional<Equation> equation =
        condition
            .map(bindings::apply)
            .match(
                test ->
                    Optional.of(new Equation(test.left(), test.right()))
                        .filter(
                            both ->
                                test.equal()
                                    && isNormal(both.pattern)
                                    && !Skeleton.hasLaws(both.pattern)),
                guard ->
                    Optional.of(
                        new Equation(guard.test(), new Term.Literal(guard.test().sort(), true))),
                match -> Optional.of(new Equation(match.subject(), match.pattern())),
                not -> Optional.empty());
    return equation.filter(each -> isRun && isNormal(each.subject) && isSyntactic(each));
  }

  /** Whether plain unification finds all the solutions, also modulo the laws. */
  private static boolean isSyntactic(Equation equation) {
    return !Skeleton.hasLaws(equation.subject)
        && (!Skeleton.hasLaws(equation.pattern)
            || (equation.subject instanceof Term.Variable variable
                && !equation.pattern.variables().contains(variable)));
  }

  boolean isInOperand(Term term) {
    return left.subterms().lastIndexOf(term) > 0;
  }

  private boolean isNormal(Term term) {
    return isInOperand(term)
        || (term instanceof Term.Rooted rooted
            && isInert.test(rooted.symbol())
            && rooted.operands().stream().allMatch(this::isNormal));
  }

  /** Where an equation holds; empty if it never does. */
  Optional<Situation> solving(Equation equation, Fuel fuel) {
    return Unifier.of(equation.subject, equation.pattern, fuel)
        .map(
            unifier -> {
              Map<Term.Variable, Term> solved =
                  new HashMap<>(bindings.map(unifier::apply).bindings());
              Stream.of(equation.subject, equation.pattern)
                  .flatMap(side -> side.variables().stream())
                  .forEach(variable -> solved.put(variable, unifier.apply(variable)));
              return new Situation(
                  (Term.Rooted) unifier.apply(left),
                  new Substitution(solved),
                  isRun,
                  exclusions,
                  premises(0).map(unifier::apply).facts(),
                  isInert);
            });
  }

  /** Calls for which all these conditions hold, if a pattern can say so. */
  Optional<Term.Rooted> satisfying(List<Condition<Term>> conditions, Fuel fuel) {
    if (conditions.stream()
        .flatMap(Condition::sides)
        .map(bindings::apply)
        .anyMatch(Skeleton::hasLaws)) {
      return Optional.empty();
    }
    if (!isRun) {
      return conditions.size() == 1 && conditions.get(0) instanceof Condition.Match<Term> match
          ? lasting(match)
          : Optional.empty();
    }
    Optional<Situation> now = Optional.of(this);
    for (Condition<Term> condition : conditions) {
      now = now.flatMap(at -> at.equation(condition).flatMap(each -> at.solving(each, fuel)));
    }
    return now.map(Situation::left);
  }

  /**
   * An operand that is not yet a normal form still passes a test if it matches a pattern that no
   * step can destroy.
   */
  private Optional<Term.Rooted> lasting(Condition.Match<Term> match) {
    Term pattern = match.pattern();
    return match.subject() instanceof Term.Variable subject
            && pattern.isLinear()
            && Collections.disjoint(pattern.variables(), left.variables())
            && left.variables().contains(subject)
            && pattern.subterms(Term.Rooted.class).stream()
                .allMatch(part -> isInert.test(part.symbol()))
        ? Optional.of(left.replace(each -> each.equals(subject) ? pattern : each))
        : Optional.empty();
  }

  Situation excluding(Term.Rooted call) {
    return new Situation(left, bindings, isRun, plus(exclusions, call), facts, isInert);
  }

  /** Takes a test whose variables are those of the left side, as it is now. */
  Situation knowing(Term test, boolean holds) {
    return isRun && test.hasComputation()
        ? new Situation(
            left, bindings, true, exclusions, plus(facts, new Fact(test, holds)), isInert)
        : this;
  }

  /** The left side under another root, with one more operand. */
  Term.Rooted holding(Symbol root, Term operand) {
    return root.apply(Stream.concat(left.operands().stream(), Stream.of(operand)).toList());
  }

  Situation at(Term.Rooted other) {
    return new Situation(other, bindings, isRun, exclusions, facts, isInert);
  }

  private static <T> List<T> plus(List<T> items, T item) {
    return Stream.concat(items.stream(), Stream.of(item)).distinct().toList();
  }
}
