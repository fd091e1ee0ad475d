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
import org.ddrs.generator.internal.model.rewrite.Rewriter;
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
    Polynomial difference = difference(rule, fuel);
    if (difference.isZero()) {
      return Trial.SOUND;
    }
    ValueGrid.Answer answer = grid.get().search(difference, rule.variables(), fuel);
    if (answer.isAlwaysZero()) {
      return Trial.SOUND;
    }
    if (rule.conditions().isEmpty()) {
      return Trial.of(
          answer.witness(),
          "has sides that differ as polynomials, but no closed terms were found to show it");
    }
    BiPredicate<Substitution, Fuel> applies =
        (instance, item) -> subject.interpreter().holds(rule, instance, item);
    return Trial.of(
        sample(rule, applies, fuel),
        "is sound only if its conditions make its sides equal, which the meanings do not show");
  }

  /**
   * The polynomial of the left side minus that of the right. If all rules are sound, the terms of a
   * condition that holds have the same value, and that equation may give one variable in terms of
   * the others.
   */
  private static Polynomial difference(Rule rule, Fuel fuel) {
    List<Polynomial> equations = new ArrayList<>();
    for (Condition<Term> each : rule.conditions()) {
      Condition.Equality<Term> condition = each.match(test -> test);
      if (condition.equal()
          && Meanings.lacking(Stream.of(condition.left(), condition.right())).isEmpty()) {
        equations.add(difference(condition.left(), condition.right(), fuel));
      }
    }
    equations.add(difference(rule.left(), rule.right(), fuel));
    while (equations.size() > 1) {
      Polynomial equation = equations.remove(0);
      for (Term.Variable variable : rule.variables()) {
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
            search -> sample(rule, (instance, item) -> startsWith(rule, instance, item), search));
  }

  private boolean startsWith(Rule rule, Substitution instance, Fuel fuel) {
    Term left = instance.apply(rule.left());
    Rewriter<Rule> rewriter = subject.rewriter();
    return left.operands().stream().allMatch(operand -> rewriter.steps(operand, fuel).isEmpty())
        && rewriter.stepsAtRoot(left, fuel).stream()
            .limit(1)
            .map(Rewriter.Step::rule)
            .anyMatch(rule::equals);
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

  private static boolean isFalse(Rule rule, Substitution instance, Fuel fuel) {
    instance.bindings().values().forEach(term -> fuel.spend(term.size()));
    return Meanings.lacking(instance.bindings().values().stream()).isEmpty()
        && !difference(instance.apply(rule.left()), instance.apply(rule.right()), fuel).isZero();
  }
}
