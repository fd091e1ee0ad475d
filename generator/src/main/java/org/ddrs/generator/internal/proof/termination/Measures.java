package org.ddrs.generator.internal.proof.termination;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.proof.certificate.Descent;
import org.ddrs.generator.internal.proof.certificate.Step;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * Finds a measure for {@link Descent}, by backtracking. That of a symbol is one operand, its
 * negation, or the difference or the sum of two.
 */
final class Measures {
  private final List<TrsRule> pairs;
  private final List<FunctionSymbol> symbols;
  private final Map<String, List<Integer>> chosen = new LinkedHashMap<>();
  private final Fuel fuel;

  private Measures(List<TrsRule> pairs, Fuel fuel) {
    this.pairs = pairs;
    this.symbols = TrsRule.symbols(pairs).stream().filter(FunctionSymbol::isMarked).toList();
    this.fuel = fuel;
  }

  static Optional<Step> find(List<TrsRule> pairs, Fuel fuel) {
    return pairs.stream().allMatch(pair -> pair.premises().isRun())
            && pairs.stream().anyMatch(pair -> pair.right().hasComputation())
        ? fuel.find(Round.BRIEF.budget(), part -> new Measures(pairs, part).complete())
        : Optional.empty();
  }

  private Optional<Step> complete() {
    if (chosen.size() == symbols.size()) {
      List<Integer> removed =
          IntStream.range(0, pairs.size())
              .filter(i -> Descent.holds(chosen, pairs.get(i), true, fuel))
              .boxed()
              .toList();
      return removed.isEmpty() ? Optional.empty() : Optional.of(new Descent(chosen, removed));
    }
    FunctionSymbol symbol = symbols.get(chosen.size());
    for (List<Integer> measure : candidates(symbol.arity())) {
      chosen.put(symbol.id(), measure);
      Optional<Step> step = fits(symbol) ? complete() : Optional.empty();
      if (step.isPresent()) {
        return step;
      }
    }
    chosen.remove(symbol.id());
    return Optional.empty();
  }

  /** Whether no pair grows that has this symbol, and a measure on both sides. */
  private boolean fits(FunctionSymbol latest) {
    fuel.spend(pairs.size());
    return pairs.stream()
        .filter(
            pair -> {
              List<FunctionSymbol> roots = List.of(pair.left().symbol(), pair.call().symbol());
              return roots.contains(latest)
                  && roots.stream().allMatch(root -> chosen.containsKey(root.id()));
            })
        .allMatch(pair -> Descent.holds(chosen, pair, false, fuel));
  }

  private List<List<Integer>> candidates(int arity) {
    fuel.spend(2L * arity * arity * arity);
    List<List<Integer>> all = new ArrayList<>();
    for (int i = 0; i < arity; i++) {
      all.addAll(List.of(measure(arity, i, i, 0), measure(arity, i, i, -2)));
    }
    for (int i = 0; i < arity; i++) {
      for (int j = 0; j < i; j++) {
        all.addAll(
            List.of(measure(arity, i, j, -1), measure(arity, j, i, -1), measure(arity, i, j, 1)));
      }
    }
    return all;
  }

  /** One operand, plus a multiple of another. */
  private static List<Integer> measure(int arity, int one, int other, int multiple) {
    return IntStream.range(0, arity)
        .mapToObj(i -> (i == one ? 1 : 0) + (i == other ? multiple : 0))
        .toList();
  }
}
