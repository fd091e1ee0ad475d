package org.ddrs.generator.internal.proof.termination;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.certificate.Comparison;
import org.ddrs.generator.internal.proof.certificate.Laws;
import org.ddrs.generator.internal.proof.certificate.Polynomials;
import org.ddrs.generator.internal.proof.certificate.Problem;
import org.ddrs.generator.internal.proof.certificate.ReductionPair;
import org.ddrs.generator.internal.proof.certificate.Step;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * Finds {@link Polynomials} by backtracking, with a short list of functions for each symbol. The
 * numbers grow too large for the solver's unary arithmetic. After a failure it jumps back to the
 * latest symbol that had a part in it (Prosser, "Hybrid algorithms for the constraint satisfaction
 * problem", 1993).
 */
final class Products {
  private static final long BUDGET = 10_000_000;

  /**
   * Each {@code c + b*x + b*y + a*x*y} here is associative, since {@code a*c + b = b*b}. The second
   * is the product of numbers that count from 2, as distributivity needs.
   */
  private static final List<List<Integer>> SYMMETRIC =
      List.of(
          List.of(3, 1, 1, 0),
          List.of(2, 2, 2, 1),
          List.of(0, 1, 1, 0),
          List.of(1, 1, 1, 0),
          List.of(0, 1, 1, 1),
          List.of(6, 3, 3, 1),
          List.of(3, 3, 3, 2));

  private static final List<List<Integer>> LOPSIDED =
      List.of(
          List.of(1, 1, 2, 1),
          List.of(1, 2, 1, 0),
          List.of(1, 1, 2, 0),
          List.of(6, 2, 1, 0),
          List.of(6, 1, 2, 0),
          List.of(0, 1, 0, 0),
          List.of(0, 0, 1, 0),
          List.of(1, 1, 0, 0),
          List.of(1, 0, 1, 0));

  private static final List<Integer> CONSTANTS = List.of(0, 1, 2, 4, 7);

  private final List<TrsRule> pairs;
  private final Fuel fuel;
  private final List<FunctionSymbol> symbols = new ArrayList<>();

  /** For each symbol, what can be tested once it has its function. */
  private final Map<FunctionSymbol, List<Laws.Demand>> due = new HashMap<>();

  private final Map<String, List<Integer>> chosen = new LinkedHashMap<>();
  private final Comparison comparison;

  private Products(Problem.Chains chains, Fuel fuel) {
    this.pairs = chains.pairs();
    this.fuel = fuel;
    this.comparison = new Polynomials(chosen).comparison(fuel);
    List<TrsRule> usable = chains.usable(fuel);
    List<Laws.Demand> open = new ArrayList<>(Laws.of(chains, usable));
    Stream.concat(usable.stream(), pairs.stream())
        .forEach(rule -> open.add(new Laws.Demand(rule.left(), rule.right())));
    while (!open.isEmpty()) {
      // The demand with the fewest new symbols comes next, so that a bad choice shows early.
      Laws.Demand next =
          Collections.min(open, Comparator.comparingInt(each -> unplaced(each).size()));
      open.remove(next);
      symbols.addAll(unplaced(next));
      due.computeIfAbsent(
              Collections.max(symbolsOf(next), Comparator.comparingInt(symbols::indexOf)),
              key -> new ArrayList<>())
          .add(next);
    }
  }

  static Optional<Step> find(Problem.Chains chains, Fuel fuel) {
    return fuel.find(BUDGET, part -> new Products(chains, part).search());
  }

  private Optional<Step> search() {
    return conflict(0).isPresent()
        ? Optional.empty()
        : Optional.of(new ReductionPair(new Polynomials(chosen), comparison.strict(pairs)));
  }

  /** Chooses for the symbols from this one on. If it cannot, it gives the earlier ones to blame. */
  private Optional<Set<FunctionSymbol>> conflict(int index) {
    if (index == symbols.size()) {
      return pairs.stream().anyMatch(comparison::isStrict)
          ? Optional.empty()
          : Optional.of(TrsRule.symbols(pairs));
    }
    FunctionSymbol symbol = symbols.get(index);
    Set<FunctionSymbol> blamed = new HashSet<>();
    for (List<Integer> function : candidates(symbol)) {
      chosen.put(symbol.id(), function);
      Optional<Set<FunctionSymbol>> conflict =
          due.getOrDefault(symbol, List.of()).stream()
              .filter(each -> !comparison.holds(each.left(), each.right(), false))
              .findFirst()
              .map(this::symbolsOf)
              .or(() -> conflict(index + 1));
      if (conflict.isEmpty() || !conflict.get().contains(symbol)) {
        return conflict;
      }
      blamed.addAll(conflict.get());
    }
    blamed.remove(symbol);
    return Optional.of(blamed);
  }

  private List<FunctionSymbol> unplaced(Laws.Demand demand) {
    return symbolsOf(demand).stream().filter(each -> !symbols.contains(each)).toList();
  }

  private Set<FunctionSymbol> symbolsOf(Laws.Demand demand) {
    fuel.spend((long) demand.left().size() + demand.right().size());
    return Stream.of(demand.left(), demand.right())
        .flatMap(side -> side.subterms(Term.Rooted.class).stream())
        .map(Term.Rooted::symbol)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** A value weighs nothing. */
  private static List<List<Integer>> candidates(FunctionSymbol symbol) {
    if (symbol.sort().isBuiltIn()) {
      return List.of(linear(symbol, 0, 0));
    }
    Set<List<Integer>> all = new LinkedHashSet<>();
    if (symbol.arity() == 2 && symbol.operandSorts().stream().noneMatch(Sort::isBuiltIn)) {
      all.addAll(SYMMETRIC);
      all.addAll(LOPSIDED);
    }
    for (int factor : List.of(1, 2, 3, 0)) {
      CONSTANTS.forEach(constant -> all.add(linear(symbol, constant, factor)));
    }
    return List.copyOf(all);
  }

  private static List<Integer> linear(FunctionSymbol symbol, int constant, int factor) {
    List<Integer> function = new ArrayList<>(List.of(constant));
    symbol.operandSorts().forEach(sort -> function.add(sort.isBuiltIn() ? 0 : factor));
    if (symbol.arity() == 2) {
      function.add(0);
    }
    return function;
  }
}
