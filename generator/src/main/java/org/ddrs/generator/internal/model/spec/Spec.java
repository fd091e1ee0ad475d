package org.ddrs.generator.internal.model.spec;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.model.source.Span;

/**
 * A rewrite system, with all that it inherits.
 *
 * @param span the name in its header
 * @param variables the sort of each variable that is declared; in a foreign format, used
 * @param radix the param that {@code i^*} subtracts from
 * @param normalForms the declared grammar, or empty; each sort starts at its first nonterminal
 * @param rules every instance of every scheme, in order of priority
 */
public record Spec(
    String name,
    String comment,
    Span span,
    Signature signature,
    Map<String, Sort> variables,
    Optional<BigInteger> radix,
    List<Production> normalForms,
    List<Rule> rules) {

  /** The schemes that have an instance, in order. */
  public List<Scheme> schemes() {
    return rulesByScheme().stream().map(instances -> instances.get(0).scheme()).toList();
  }

  /** The rules, gathered under the schemes that they are instances of. */
  public List<List<Rule>> rulesByScheme() {
    Map<Span, List<Rule>> groups = new LinkedHashMap<>();
    for (Rule rule : rules) {
      groups.computeIfAbsent(rule.scheme().span(), span -> new ArrayList<>()).add(rule);
    }
    return groups.values().stream().map(List::copyOf).toList();
  }
}
