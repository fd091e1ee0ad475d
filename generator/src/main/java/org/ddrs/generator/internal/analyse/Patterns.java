package org.ddrs.generator.internal.analyse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.spec.Symbol;
import org.ddrs.generator.internal.spec.Term;

/** Left sides and their subterms, numbered. Those that differ only in variables are one pattern. */
final class Patterns {
  /** The number of a variable, which matches anything. */
  static final int ANY = -1;

  private record Pattern(Symbol symbol, List<Integer> operands) {}

  private final List<Pattern> patterns = new ArrayList<>();
  private final Map<Pattern, Integer> numbers = new HashMap<>();
  private final Map<Symbol, List<Integer>> bySymbol = new HashMap<>();
  private final BitSet redexes = new BitSet();

  Patterns(List<Term.Application> leftSides) {
    leftSides.forEach(left -> redexes.set(number(left)));
  }

  private int number(Term term) {
    if (!(term instanceof Term.Application application)) {
      return ANY;
    }
    Symbol symbol = application.symbol();
    Pattern pattern =
        new Pattern(symbol, application.operands().stream().map(this::number).toList());
    return numbers.computeIfAbsent(
        pattern,
        added -> {
          bySymbol.computeIfAbsent(symbol, key -> new ArrayList<>()).add(patterns.size());
          patterns.add(added);
          return patterns.size() - 1;
        });
  }

  List<Integer> rootedAt(Symbol symbol) {
    return bySymbol.getOrDefault(symbol, List.of());
  }

  List<Integer> operands(int pattern) {
    return patterns.get(pattern).operands();
  }

  boolean isRedex(int pattern) {
    return redexes.get(pattern);
  }
}
