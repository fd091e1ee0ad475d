package org.ddrs.generator.internal.proof.trs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;

/**
 * Rules by which a computation gives any value of its type: {@code {a + b} -> ?long}, and {@code
 * ?long -> 0} for each literal that the spec mentions. The constant {@code ?long} also stands for
 * all the values that it does not mention, which no pattern can tell apart.
 */
final class Values {
  private Values() {}

  static Term unknown(Sort sort) {
    String name = "?" + sort.name();
    return ProofSymbols.symbol(name, name, 0, false).apply(List.of());
  }

  static List<TrsRule> rules(List<Rule> rules) {
    Set<Symbol> computations = new LinkedHashSet<>();
    Set<Term.Literal> literals = new LinkedHashSet<>();
    for (Term term : rules.stream().flatMap(Rule::terms).toList()) {
      literals.addAll(term.subterms(Term.Literal.class));
      term.subterms(Term.Application.class).stream()
          .map(Term.Application::symbol)
          .filter(symbol -> symbol.operator().computes())
          .forEach(computations::add);
    }
    Set<Sort> computed = new HashSet<>();
    List<TrsRule> results = new ArrayList<>();
    for (Symbol computation : computations) {
      Sort sort = computation.sort();
      computed.add(sort);
      results.add(new TrsRule(ProofSymbols.ofVariables(computation), unknown(sort)));
      if (sort.is(LiteralType.BOOLEAN)) {
        // A guard asks for these without a mention.
        literals.addAll(List.of(new Term.Literal(sort, true), new Term.Literal(sort, false)));
      }
    }
    for (Term.Literal literal : literals) {
      if (computed.contains(literal.sort())) {
        results.add(TrsRule.of(unknown(literal.sort()), literal));
      }
    }
    return results;
  }
}
