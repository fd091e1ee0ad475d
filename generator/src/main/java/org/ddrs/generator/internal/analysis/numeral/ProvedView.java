package org.ddrs.generator.internal.analysis.numeral;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;

/**
 * What it takes for the terms of a spec to carry their values. That is right only if the spec has
 * proved arithmetic, which the caller sees to.
 */
public final class ProvedView {
  private final Conversions conversions;
  private final Map<Sort, Coverage> coverage = new HashMap<>();
  private final Map<Operator, RuleDomain> domains = new HashMap<>();

  public ProvedView(Spec spec, NormalForms normalForms, Conversions conversions) {
    this.conversions = conversions;
    NumeralTerms numerals = new NumeralTerms(spec, conversions);
    conversions.ownSorts().forEach(sort -> coverage.put(sort, Coverage.of(sort, spec, numerals)));
    Map<Operator, List<Rule>> rules =
        spec.rules().stream().collect(Collectors.groupingBy(Rule::operator));
    for (Operator operator : spec.signature().declaredOperators()) {
      domains.put(
          operator,
          RuleDomain.of(
              operator,
              rules.getOrDefault(operator, List.of()),
              normalForms,
              table(operator.sort()).tallies()));
    }
  }

  public NumeralTable table(Sort sort) {
    return requireNonNull(conversions.tables().get(sort));
  }

  public Valuation valuation(Operator constructor) {
    return requireNonNull(conversions.valuations().get(constructor));
  }

  public Coverage coverage(Sort sort) {
    return requireNonNull(coverage.get(sort));
  }

  public RuleDomain domain(Operator operator) {
    return requireNonNull(domains.get(operator));
  }
}
