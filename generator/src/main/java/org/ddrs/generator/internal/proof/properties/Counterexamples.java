package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.value.Meanings;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.properties.Budget.Share;

/**
 * Looks for a false instance of a rule: a closed one whose two sides have different values. Every
 * operator of the rule must have a meaning.
 */
final class Counterexamples {
  /** Such an instance, or why none was found although there may be one. */
  record Trial(Optional<Substitution> witness, Optional<String> doubt) {
    private static final Trial SOUND = new Trial(Optional.empty(), Optional.empty());

    boolean isSound() {
      return equals(SOUND);
    }

    private static Trial of(Optional<Substitution> witness, String doubt) {
      return new Trial(witness, witness.isPresent() ? Optional.empty() : Optional.of(doubt));
    }
  }

  private final Subject subject;
  private final Supplier<ValueGrid> grid;

  Counterexamples(Subject subject) {
    this.subject = subject;
    this.grid = new Lazy<>(() -> new ValueGrid(subject.spec().signature(), subject.budget()));
  }

  Trial trial(Rule rule, Fuel pass) {
    return pass.attempt(Budget.SEARCH, search -> compare(rule, search))
        .orElse(Trial.of(Optional.empty(), "has polynomials that are too large to compare"));
  }

  private Trial compare(Rule rule, Fuel fuel) {
    ValueGrid.Answer answer = search(rule, Substitution.IDENTITY, fuel);
    if (answer.isAlwaysZero()) {
      return Trial.SOUND;
    }
    boolean isJudgedAsRun = rule.isRun();
    // A repeat in a chain is dropped, so an instance of a left side need not match it.
    boolean isStep =
        !subject.hasLaws()
            || !rule.conditions().isEmpty()
            || isJudgedAsRun
            || answer.witness().stream()
                .allMatch(found -> subject.steps().contract(rule, found, fuel).isPresent());
    if (rule.conditions().isEmpty() && !isJudgedAsRun && isStep) {
      return Trial.of(
          answer.witness(),
          "has sides that differ as polynomials, but no closed terms were found to show it");
    }
    if (isJudgedAsRun && isSoundByCases(rule, fuel)) {
      return Trial.SOUND;
    }
    return Trial.of(
        sample(rule, (instance, item) -> true, fuel),
        rule.conditions().isEmpty()
            ? "is sound only if its sides are equal wherever it applies, which the meanings do not show"
            : "is sound only if its conditions make its sides equal, which the meanings do not show");
  }

  /** Compares the two sides of a law. */
  Trial trial(LawEquation law, Fuel pass) {
    return pass.attempt(
            Budget.SEARCH,
            search ->
                grid.get()
                    .search(
                        difference(law.left(), law.right(), search),
                        law.left().distinctVariables(),
                        search))
        .map(
            answer ->
                answer.isAlwaysZero()
                    ? Trial.SOUND
                    : Trial.of(
                        answer.witness(),
                        "has sides that differ as polynomials, but no closed terms were found to show it"))
        .orElse(Trial.of(Optional.empty(), "has polynomials that are too large to compare"));
  }

  /** Compares the sides of an instance of a rule, which may be open. */
  private ValueGrid.Answer search(Rule rule, Substitution instance, Fuel fuel) {
    List<Term.Variable> variables =
        rule.terms().flatMap(term -> instance.apply(term).variables().stream()).distinct().toList();
    Polynomial difference = difference(rule, instance, variables, fuel);
    return difference.isZero()
        ? new ValueGrid.Answer(Optional.empty(), true)
        : grid.get().search(difference, variables, fuel);
  }

  /** A rule that is judged as it runs need only be sound in the cases that earlier ones leave. */
  private boolean isSoundByCases(Rule rule, Fuel fuel) {
    return Budget.item(
            fuel,
            Budget.SEARCH / 4,
            part ->
                CaseSearch.avoiding(subject.before(rule, part), subject, part)
                    .allMatchWhere(
                        rule,
                        call ->
                            Meanings.lacking(Stream.of(call)).isEmpty()
                                && search(
                                        rule,
                                        Substitution.match(rule.left(), call, part).orElseThrow(),
                                        part)
                                    .isAlwaysZero()))
        .orElse(false);
  }

  /**
   * * The polynomial of the left side minus that of the right. If all rules are sound, the terms of
   * a condition that holds have the same value, and that equation may give one variable in terms of
   * the others.
   */
  private static Polynomial difference(
      Rule rule, Substitution instance, List<Term.Variable> variables, Fuel fuel) {
    List<Polynomial> equations = new ArrayList<>();
    for (Condition<Term> condition : Condition.map(rule.conditions(), instance::apply)) {
      boolean isEquation =
          condition.match(Condition.Equality::equal, guard -> false, match -> true, not -> false);
      if (isEquation && Meanings.lacking(condition.sides()).isEmpty()) {
        List<Term> sides = condition.sides().toList();
        equations.add(difference(sides.get(0), sides.get(1), fuel));
      }
    }
    equations.add(difference(instance.apply(rule.left()), instance.apply(rule.right()), fuel));
    while (equations.size() > 1) {
      Polynomial equation = equations.remove(0);
      for (Term.Variable variable : variables) {
        Optional<Polynomial> solution = equation.solve(variable.name(), fuel);
        if (solution.isPresent()) {
          equations.replaceAll(later -> later.substitute(variable.name(), solution.get(), fuel));
          break;
        }
      }
    }
    return equations.get(0);
  }

  private static Polynomial difference(Term left, Term right, Fuel fuel) {
    return Meanings.of(left, fuel).minus(Meanings.of(right, fuel), fuel);
  }

  /** A false instance whose evaluation starts with this rule, so that {@code eval} shows it. */
  Optional<Substitution> visible(Rule rule) {
    return subject
        .budget()
        .find(
            Share.UNSOUND_INSTANCES,
            search ->
                sample(
                    rule,
                    (instance, item) ->
                        subject.steps().startsWith(rule, instance.apply(rule.left()), item),
                    search));
  }

  /** A false instance on small normal forms that passes a test. */
  private Optional<Substitution> sample(
      Rule rule, BiPredicate<Substitution, Fuel> test, Fuel fuel) {
    BiFunction<Substitution, Fuel, Optional<Substitution>> trial =
        (instance, item) ->
            isFalse(rule, instance, item) && test.test(instance, item)
                ? Optional.of(instance)
                : Optional.empty();
    return fuel.find(
        Budget.SEARCH / 2, search -> subject.samples().first(rule.left(), trial, search));
  }

  private boolean isFalse(Rule rule, Substitution instance, Fuel fuel) {
    instance.bindings().values().forEach(term -> fuel.spend(term.size()));
    Term left = instance.apply(rule.left());
    return Meanings.lacking(Stream.of(left)).isEmpty()
        && subject
            .steps()
            .contract(rule, instance, fuel)
            .filter(right -> Meanings.lacking(Stream.of(right)).isEmpty())
            .filter(right -> !difference(left, right, fuel).isZero())
            .isPresent();
  }
}
