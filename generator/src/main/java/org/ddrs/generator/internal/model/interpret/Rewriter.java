package org.ddrs.generator.internal.model.interpret;

import java.util.ArrayList;
import java.util.List;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;

/** Rewrites by no strategy: with any rule, at any place. Conditions are left to the interpreter. */
public final class Rewriter {
  /** A rule that applies to a term, and the whole term after that. */
  public record Step(Rule rule, Term result) {}

  private final List<Rule> rules;
  private final RuleIndex index;
  private final Interpreter interpreter;

  public Rewriter(List<Rule> rules, RuleIndex index, Interpreter interpreter) {
    this.rules = rules;
    this.index = index;
    this.interpreter = interpreter;
  }

  /** The step that evaluation would take comes first. */
  public List<Step> steps(Term term, Fuel fuel) {
    List<Step> steps = new ArrayList<>();
    for (Place place : Place.of(term, fuel)) {
      for (Step step : stepsAtRoot(place.subterm(), fuel)) {
        Term result = place.around().apply(step.result());
        fuel.spend(result.size());
        steps.add(new Step(step.rule(), result));
      }
    }
    return steps;
  }

  public List<Step> stepsAtRoot(Term term, Fuel fuel) {
    List<Step> steps = new ArrayList<>();
    for (int number : index.candidates(term, fuel)) {
      Rule rule = rules.get(number);
      Substitution.match(rule.left(), term, fuel)
          .filter(match -> interpreter.holds(rule.conditions(), match, fuel))
          .ifPresent(
              match -> {
                fuel.spend(rule.right().size());
                steps.add(new Step(rule, match.apply(rule.right())));
              });
    }
    return steps;
  }
}
