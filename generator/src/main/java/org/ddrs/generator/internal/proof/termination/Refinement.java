package org.ddrs.generator.internal.proof.termination;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.model.rewrite.Subterm;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.certificate.CaseSplit;
import org.ddrs.generator.internal.proof.certificate.DependencyGraph;
import org.ddrs.generator.internal.proof.certificate.Instantiation;
import org.ddrs.generator.internal.proof.certificate.Narrowing;
import org.ddrs.generator.internal.proof.certificate.Problem;
import org.ddrs.generator.internal.proof.certificate.Step;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * One sweep over the pairs of a problem, which narrows, instantiates or splits each that allows it.
 */
record Refinement(List<Step> steps, Problem.Chains result) {
  private static final int MOST_PAIRS = 60;

  /** A step that gives a single pair adds no cases, so more such steps follow at once. */
  private static final int MOST_IN_A_ROW = 8;

  static Optional<Refinement> of(Problem.Chains start, Fuel fuel) {
    List<Step> steps = new ArrayList<>();
    Problem.Chains chains = start;
    // A step moves only the pairs after its own.
    for (int pair = start.pairs().size() - 1; pair >= 0; pair--) {
      Optional<Step> step = best(chains, pair, MOST_PAIRS - chains.pairs().size(), fuel);
      for (int count = 1; step.isPresent(); count++) {
        steps.add(step.get());
        int before = chains.pairs().size();
        chains = step.get().apply(chains, fuel).get(0).asChains();
        boolean goesOn = chains.pairs().size() == before && count < MOST_IN_A_ROW;
        step = goesOn ? best(chains, pair, 1, fuel) : Optional.empty();
      }
    }
    return steps.isEmpty() ? Optional.empty() : Optional.of(new Refinement(steps, chains));
  }

  /** The step that gives the fewest pairs. */
  private static Optional<Step> best(Problem.Chains chains, int pair, int spare, Fuel fuel) {
    DependencyGraph graph = new DependencyGraph(chains, fuel);
    TrsRule own = chains.pairs().get(pair);
    Map<Step, List<TrsRule>> options = new LinkedHashMap<>();
    for (Subterm at : splittable(own, fuel)) {
      CaseSplit split = new CaseSplit(pair, at.position().indices());
      split.results(chains, fuel).ifPresent(results -> options.put(split, results));
    }
    for (Subterm at : Subterm.all(own.right(), fuel)) {
      Narrowing narrowing = new Narrowing(pair, at.position().indices());
      if (narrowing.mustBeRewritten(chains, graph, fuel)) {
        options.put(narrowing, narrowing.results(chains, fuel));
      }
    }
    for (boolean forward : List.of(false, true)) {
      Instantiation instantiation = new Instantiation(pair, forward);
      options.put(instantiation, instantiation.results(chains, graph, fuel));
    }

    int room = Math.max(1, spare);
    return options.entrySet().stream()
        .filter(option -> !option.getValue().contains(own) && option.getValue().size() <= room)
        .min(Comparator.comparingInt(option -> option.getValue().size()))
        .map(Map.Entry::getKey);
  }

  private static List<Subterm> splittable(TrsRule pair, Fuel fuel) {
    return pair.premises().exclusions().isEmpty() ? List.of() : Subterm.all(pair.left(), fuel);
  }
}
