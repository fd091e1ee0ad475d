package org.ddrs.generator.internal.analysis.automaton;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.model.spec.Production;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Makes a computed grammar readable. A nonterminal with one production is inlined if it is used
 * once or derives a constant. The others are named after their sorts: Nat, Nat1, Nat2.
 */
final class GrammarSimplifier {
  private final Signature signature;
  private final Map<Term.Variable, List<Production>> byNonterminal;
  private final Map<Term.Variable, Long> uses;
  private final Map<Term.Variable, Term.Variable> renamed = new HashMap<>();
  private final Map<Sort, Integer> counts = new HashMap<>();
  private final Set<String> names = new HashSet<>();
  private final Deque<Term.Variable> unwritten = new ArrayDeque<>();

  private GrammarSimplifier(List<Production> productions, Signature signature) {
    this.signature = signature;
    this.byNonterminal =
        productions.stream().collect(Collectors.groupingBy(Production::nonterminal));
    this.uses =
        productions.stream()
            .flatMap(production -> production.body().variables().stream())
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
  }

  /** Takes a grammar whose nonterminals all derive a term. The starts come first in the result. */
  static List<Production> simplify(
      List<Term.Variable> starts, List<Production> productions, Signature signature) {
    GrammarSimplifier simplifier = new GrammarSimplifier(productions, signature);
    starts.forEach(simplifier::rename);
    List<Production> result = new ArrayList<>();
    while (!simplifier.unwritten.isEmpty()) {
      Term.Variable nonterminal = simplifier.unwritten.remove();
      simplifier.write(simplifier.rename(nonterminal), nonterminal, result);
    }
    return result;
  }

  private void write(Term.Variable name, Term.Variable nonterminal, List<Production> result) {
    for (Production production : productions(nonterminal)) {
      if (production.body() instanceof Term.Variable unit && isUsedOnce(unit)) {
        write(name, unit, result);
      } else {
        result.add(new Production(name, body(production.body()), production.span()));
      }
    }
  }

  private Term body(Term body) {
    return body.replace(
        nonterminal -> {
          List<Production> own = productions(nonterminal);
          Term first = own.get(0).body();
          boolean isConstant = first instanceof Term.Rooted root && root.operands().isEmpty();
          return own.size() == 1 && (isConstant || isUsedOnce(nonterminal))
              ? body(first)
              : rename(nonterminal);
        });
  }

  private List<Production> productions(Term.Variable nonterminal) {
    return requireNonNull(byNonterminal.get(nonterminal));
  }

  private boolean isUsedOnce(Term.Variable nonterminal) {
    return uses.getOrDefault(nonterminal, 0L) == 1 && !renamed.containsKey(nonterminal);
  }

  private Term.Variable rename(Term.Variable nonterminal) {
    return renamed.computeIfAbsent(
        nonterminal,
        added -> {
          String name;
          do {
            int number = counts.merge(added.sort(), 1, Integer::sum) - 1;
            name = added.sort().name() + (number == 0 ? "" : number);
          } while (signature.hasName(name) || !names.add(name));
          unwritten.add(added);
          return new Term.Variable(name, added.sort());
        });
  }
}
