package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ddrs.generator.internal.analysis.automaton.Grammar;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Production;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Finds case splits: rules with the same left side and one test each, such that one of them always
 * applies. Either there is one if {@code a == b} and one if {@code a != b}; or there is one if
 * {@code a == c} for each declared normal form {@code c} of a sort that has only closed ones. A
 * repeated variable is a test too.
 *
 * <p>That rests on termination. The tests then end, and are smaller than the call that makes them,
 * so by induction they give declared normal forms.
 */
final class CaseSplits {
  /** A left side with its variables numbered, and the term that is tested there. */
  private record Question(Term.Application left, Term tested) {}

  private CaseSplits() {}

  /** The left sides that some of these rules cover together, with no variable repeated. */
  static List<Term.Application> covered(List<Rule> rules, Grammar declared) {
    Map<Question, Set<Condition.Equality<Term>>> tests = new LinkedHashMap<>();
    rules.stream()
        .filter(
            rule ->
                !rule.isPlain()
                    && !rule.operator().isFunction()
                    && hasOnlyEqualities(rule)
                    && !rule.searches())
        .forEach(rule -> add(rule, tests));
    return tests.entrySet().stream()
        .filter(each -> areExhaustive(each.getKey().tested(), each.getValue(), declared))
        .map(each -> each.getKey().left())
        .distinct()
        .toList();
  }

  /** Whether it computes nothing, and has no conditions but {@code ==} and {@code !=}. */
  static boolean hasOnlyEqualities(Rule rule) {
    return rule.terms().noneMatch(Term::hasComputation)
        && rule.conditions().stream().allMatch(Condition.Equality.class::isInstance);
  }

  /** The same pattern with a variable of its own at each place. */
  static Term.Application linear(Term.Application pattern) {
    List<Term> variables = new ArrayList<>();
    return (Term.Application)
        pattern.replace(
            variable -> {
              variables.add(variable);
              return new Term.Variable("" + variables.size(), variable.sort());
            });
  }

  private static void add(Rule rule, Map<Question, Set<Condition.Equality<Term>>> tests) {
    Map<Term.Variable, Term> first = new HashMap<>();
    List<Condition.Equality<Term>> own = new ArrayList<>();
    Term left =
        rule.left()
            .replace(
                variable -> {
                  Term numbered =
                      new Term.Variable("" + (first.size() + own.size()), variable.sort());
                  Term earlier = first.putIfAbsent(variable, numbered);
                  if (earlier != null) {
                    own.add(new Condition.Equality<>(earlier, numbered, true));
                  }
                  return numbered;
                });
    rule.conditions()
        .forEach(
            each -> own.add(((Condition.Equality<Term>) each).map(new Substitution(first)::apply)));
    if (own.size() == 1) {
      for (Condition.Equality<Term> test : List.of(own.get(0), own.get(0).swapped())) {
        tests
            .computeIfAbsent(
                new Question((Term.Application) left, test.left()), added -> new HashSet<>())
            .add(test);
      }
    }
  }

  private static boolean areExhaustive(
      Term tested, Set<Condition.Equality<Term>> tests, Grammar declared) {
    List<Production> outcomes =
        declared.start(tested.sort()).map(declared::productions).orElse(List.of());
    return tests.stream()
            .anyMatch(
                test ->
                    tests.contains(new Condition.Equality<>(tested, test.right(), !test.equal())))
        || (!outcomes.isEmpty()
            && outcomes.stream()
                .map(Production::body)
                .allMatch(
                    outcome ->
                        outcome.isGround()
                            && tests.contains(new Condition.Equality<>(tested, outcome, true))));
  }
}
