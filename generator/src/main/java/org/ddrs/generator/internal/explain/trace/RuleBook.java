package org.ddrs.generator.internal.explain.trace;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.model.interpret.Externs;
import org.ddrs.generator.internal.model.interpret.Trial;
import org.ddrs.generator.internal.model.rewrite.DiscriminationTree;
import org.ddrs.generator.internal.model.rewrite.Matching;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;

/** The rules of a spec, indexed for a reduction, with the externs that they may call. */
public final class RuleBook {
  private final Signature signature;
  private final List<Rule> rules;
  private final Externs externs;
  private final DiscriminationTree leftSides;
  private final Map<Operator, List<Rule>> byOperator;
  private final Set<Operator> ordered;
  private final boolean hasStrictChains;

  /** For each rule of a scheme that searches, all the branches of its instance. */
  private final IdentityHashMap<Rule, List<Rule>> searching = new IdentityHashMap<>();

  public RuleBook(Spec spec, Externs externs) {
    this.signature = spec.signature();
    this.rules = spec.rules();
    this.externs = externs;
    this.leftSides =
        new DiscriminationTree(rules.stream().map(rule -> outline(rule.left())).toList());
    this.byOperator = rules.stream().collect(Collectors.groupingBy(Rule::operator));
    this.ordered =
        rules.stream()
            .filter(rule -> rule.scheme().isOrdered())
            .map(Rule::operator)
            .collect(Collectors.toSet());
    this.hasStrictChains = ordered.stream().anyMatch(operator -> operator.is(Law.ASSOCIATIVE));
    if (isModulo()) {
      for (List<Rule> branches : Rule.byInstance(rules)) {
        if (branches.stream().anyMatch(Rule::searches)) {
          branches.forEach(branch -> searching.put(branch, branches));
        }
      }
    }
  }

  /** What is matched symbol by symbol of a left side, with a variable for each other part. */
  private static Term outline(Term.Application left) {
    return left.map(
        operand ->
            left.symbol().operator().hasLaws() || Rule.isSearched(operand)
                ? new Term.Variable("_", operand.sort())
                : operand instanceof Term.Application inner ? outline(inner) : operand);
  }

  Signature signature() {
    return signature;
  }

  /** Whether the spec has laws or lists, and so terms that are equal though they differ. */
  boolean isModulo() {
    return signature.hasListsOrLaws();
  }

  boolean hasStrictChains() {
    return hasStrictChains;
  }

  /** Whether a rule is tried together with the other branches of its instance, match by match. */
  boolean searches(Rule rule) {
    return !searching.isEmpty() && searching.containsKey(rule);
  }

  /** The branches that are tried together with a rule, in order and with that one. */
  List<Rule> branches(Rule rule) {
    return searching.getOrDefault(rule, List.of(rule));
  }

  /** Matches the patterns of a rule as evaluation does. */
  Matching matching(Rule rule, Fuel fuel) {
    return new Matching(branches(rule), signature, fuel);
  }

  List<Rule> all() {
    return rules;
  }

  List<Rule> of(Operator operator) {
    return byOperator.getOrDefault(operator, List.of());
  }

  /** The rules whose left sides may unify with a term, in order. */
  List<Rule> candidates(Term term, Fuel fuel) {
    List<Rule> candidates = new ArrayList<>();
    leftSides.candidates(term, fuel).forEach(number -> candidates.add(rules.get(number)));
    return candidates;
  }

  /**
   * Whether it is rewritten only as generated code does it, under every strategy: by the first rule
   * that applies, once its operands are normal forms.
   */
  boolean isStrict(Term.Application term) {
    Operator operator = term.symbol().operator();
    return operator.isFunction() || ordered.contains(operator);
  }

  Trial trial(Trial.Normaliser normaliser, Fuel fuel) {
    return new Trial(signature, normaliser, externs, fuel);
  }

  /** The value of a call of an extern on literals. */
  Term call(Term.Application extern, Fuel fuel) {
    return trial((literal, none) -> literal, fuel).computed(extern).orElseThrow();
  }
}
