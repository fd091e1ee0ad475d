package org.ddrs.generator.internal.analysis.automaton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Production;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Numbers the left sides and their subterms; two that differ only in variables get one number. A
 * grammar's nonterminals and productions can be numbered with them, as recursive patterns.
 */
final class Patterns {
  /** The number of a variable, which matches anything. */
  static final int ANY = -1;

  private record Pattern(FunctionSymbol symbol, List<Integer> operands) {}

  private final List<Pattern> patterns = new ArrayList<>();
  private final Map<Pattern, Integer> numbers = new HashMap<>();
  private final Map<FunctionSymbol, List<Integer>> bySymbol = new HashMap<>();
  private final BitSet redexes = new BitSet();

  /** Nonterminals count down from {@link #ANY}. */
  private final Map<Term, Integer> nonterminals = new HashMap<>();

  /** For the body of a production, the nonterminals that have it. */
  private final Map<Integer, List<Integer>> producers = new HashMap<>();

  Patterns(List<Term.Application> leftSides, List<Production> grammar) {
    leftSides.forEach(left -> redexes.set(number(left, variable -> ANY)));
    for (Production production : grammar) {
      producers
          .computeIfAbsent(number(production.body(), this::nonterminal), key -> new ArrayList<>())
          .add(nonterminal(production.nonterminal()));
    }
  }

  private int number(Term term, ToIntFunction<Term> variables) {
    if (!(term instanceof Term.Rooted application)) {
      return variables.applyAsInt(term);
    }
    FunctionSymbol symbol = application.symbol();
    Pattern pattern =
        new Pattern(
            symbol,
            application.operands().stream().map(operand -> number(operand, variables)).toList());
    return numbers.computeIfAbsent(
        pattern,
        added -> {
          bySymbol.computeIfAbsent(symbol, key -> new ArrayList<>()).add(patterns.size());
          patterns.add(added);
          return patterns.size() - 1;
        });
  }

  int nonterminal(Term nonterminal) {
    return nonterminals.computeIfAbsent(nonterminal, added -> ANY - 1 - nonterminals.size());
  }

  /** These patterns, and the nonterminals that derive a term which matches them. */
  Set<Integer> withNonterminals(List<Integer> matched) {
    Set<Integer> all = new HashSet<>();
    Deque<Integer> pending = new ArrayDeque<>(matched);
    while (!pending.isEmpty()) {
      int next = pending.pop();
      if (all.add(next)) {
        pending.addAll(producers.getOrDefault(next, List.of()));
      }
    }
    return Set.copyOf(all);
  }

  List<Integer> rootedAt(FunctionSymbol symbol) {
    return bySymbol.getOrDefault(symbol, List.of());
  }

  List<Integer> operands(int pattern) {
    return patterns.get(pattern).operands();
  }

  boolean isRedex(int pattern) {
    return redexes.get(pattern);
  }
}
