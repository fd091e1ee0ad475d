package org.ddrs.generator.internal.analysis.numeral;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.analysis.automaton.Grammar;
import org.ddrs.generator.internal.analysis.value.Positional;
import org.ddrs.generator.internal.analysis.value.Progression;
import org.ddrs.generator.internal.analysis.value.ValueRanges;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Production;
import org.ddrs.generator.internal.model.spec.Term;

/** What the normal forms of large numbers look like, in a grammar whose values are distinct. */
final class Outline {
  private final ValueRanges ranges;
  private final Map<Term.Variable, List<Term>> bodies = new HashMap<>();

  Outline(Grammar grammar, ValueRanges ranges) {
    this.ranges = ranges;
    for (Production production : grammar.productions()) {
      bodies
          .computeIfAbsent(production.nonterminal(), key -> new ArrayList<>())
          .add(production.body());
    }
  }

  /** The root of the numbers of a sign that are beyond every bounded span, if they have but one. */
  Optional<NumeralTable.Root> root(Term.Variable start, int sign) {
    Set<Operator> roots = new HashSet<>();
    BigInteger bound = BigInteger.ZERO;
    List<Term.Variable> reached = new ArrayList<>(List.of(start));
    for (int i = 0; i < reached.size(); i++) {
      for (Term body : bodies.getOrDefault(reached.get(i), List.of())) {
        if (body instanceof Term.Application form) {
          for (Progression span : ranges.progressions(body)) {
            if (span.first().signum() == sign && span.last().isEmpty()) {
              roots.add(form.symbol().operator());
            } else if (span.first().signum() == sign) {
              bound = bound.max(span.last().get().abs());
            }
          }
        } else {
          body.variables().stream().filter(each -> !reached.contains(each)).forEach(reached::add);
        }
      }
    }
    return roots.size() == 1
        ? Optional.of(new NumeralTable.Root(roots.iterator().next(), bound.longValueExact() + 1))
        : Optional.empty();
  }

  /** Whether productions that do not scale their spine, like {@code N = S(N)}, form a cycle. */
  boolean tallies() {
    Map<Term.Variable, List<Term.Variable>> next = new HashMap<>();
    bodies.forEach(
        (nonterminal, own) ->
            next.put(nonterminal, own.stream().flatMap(body -> unscaled(body).stream()).toList()));
    // What leads to no remaining nonterminal is on no cycle.
    int before;
    do {
      before = next.size();
      next.values().removeIf(spines -> spines.stream().noneMatch(next::containsKey));
    } while (next.size() < before);
    return !next.isEmpty();
  }

  /** The spine of a body, if its weight is 1 or -1. */
  private Optional<Term.Variable> unscaled(Term body) {
    Positional value = ranges.positional(body).orElseThrow();
    return value.places().stream()
        .findFirst()
        .filter(spine -> spine.effect().equals(spine.stride().abs()))
        .map(spine -> body.variables().get(spine.occurrence()));
  }
}
