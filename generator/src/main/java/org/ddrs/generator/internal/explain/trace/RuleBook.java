package org.ddrs.generator.internal.explain.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.model.interpret.Externs;
import org.ddrs.generator.internal.model.interpret.Trial;
import org.ddrs.generator.internal.model.rewrite.DiscriminationTree;
import org.ddrs.generator.internal.model.source.Fuel;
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

  public RuleBook(Spec spec, Externs externs) {
    this.signature = spec.signature();
    this.rules = spec.rules();
    this.externs = externs;
    this.leftSides = new DiscriminationTree(rules.stream().map(Rule::left).toList());
    this.byOperator = rules.stream().collect(Collectors.groupingBy(Rule::operator));
    this.ordered =
        rules.stream()
            .filter(rule -> rule.scheme().isOrdered())
            .map(Rule::operator)
            .collect(Collectors.toSet());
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
