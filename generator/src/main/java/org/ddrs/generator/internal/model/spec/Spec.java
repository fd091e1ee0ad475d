package org.ddrs.generator.internal.model.spec;

import java.math.BigInteger;
import java.util.ArrayList;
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
 * @param rules every instance of every scheme, in order of priority; those of used specs first
 * @param assumptions those of its own file, as are the tests
 * @param used every spec that an {@link Import} names, each after those that it uses
 */
public record Spec(
    String name,
    String comment,
    Span span,
    Signature signature,
    Map<String, Sort> variables,
    Optional<BigInteger> radix,
    List<Production> normalForms,
    List<Rule> rules,
    List<Assumption> assumptions,
    List<TestCase> tests,
    List<Spec> used) {
  /** Whether an {@code assume} line names one of the {@link Assumption#PROPERTIES}. */
  public boolean assumes(String property) {
    return assumptions.stream().anyMatch(each -> each.property().equals(property));
  }

  /** The schemes that have an instance, in order. */
  public List<Scheme> schemes() {
    return rulesByScheme().stream().map(instances -> instances.get(0).scheme()).toList();
  }

  /** The rules, gathered under the schemes that they are instances of. */
  @SuppressWarnings("ReferenceEquality") // The rules of a scheme are adjacent, and share it.
  public List<List<Rule>> rulesByScheme() {
    List<List<Rule>> groups = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= rules.size(); end++) {
      if (end == rules.size() || rules.get(end).scheme() != rules.get(start).scheme()) {
        groups.add(rules.subList(start, end));
        start = end;
      }
    }
    return List.copyOf(groups);
  }
}
