package org.ddrs.generator.internal.proof.terminate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.model.source.Effort;
import org.ddrs.generator.internal.proof.certify.Graph;
import org.ddrs.generator.internal.proof.certify.Instantiation;
import org.ddrs.generator.internal.proof.certify.Narrowing;
import org.ddrs.generator.internal.proof.certify.Problem;
import org.ddrs.generator.internal.proof.certify.Step;
import org.ddrs.generator.internal.proof.trs.Arrow;

/** One sweep over the pairs of a problem, which narrows or instantiates each that allows it. */
record Refinement(List<Step> steps, Problem.Chains result) {
  private static final int MOST_PAIRS = 60;

  static Optional<Refinement> of(Problem.Chains start, Effort effort) {
    List<Step> steps = new ArrayList<>();
    Problem.Chains chains = start;
    // A step moves only the pairs after its own.
    for (int pair = start.pairs().size() - 1; pair >= 0; pair--) {
      Optional<Step> step = best(chains, pair, effort);
      if (step.isPresent()) {
        steps.add(step.get());
        chains = step.get().apply(chains, effort).get(0).asChains();
      }
    }
    return steps.isEmpty() ? Optional.empty() : Optional.of(new Refinement(steps, chains));
  }

  /** The step that gives the fewest pairs. */
  private static Optional<Step> best(Problem.Chains chains, int pair, Effort effort) {
    Graph graph = new Graph(chains, effort);
    Arrow arrow = chains.pairs().get(pair);
    Map<Step, List<Arrow>> options = new LinkedHashMap<>();
    for (List<Integer> position : arrow.right().positions(effort)) {
      Narrowing narrowing = new Narrowing(pair, position);
      if (narrowing.mustBeRewritten(chains, graph, effort)) {
        options.put(narrowing, narrowing.results(chains, effort));
      }
    }
    for (boolean forward : List.of(false, true)) {
      Instantiation instantiation = new Instantiation(pair, forward);
      options.put(instantiation, instantiation.results(chains, graph, effort));
    }
    int room = Math.max(1, MOST_PAIRS - chains.pairs().size());
    return options.entrySet().stream()
        .filter(option -> !option.getValue().contains(arrow) && option.getValue().size() <= room)
        .min(Comparator.comparingInt(option -> option.getValue().size()))
        .map(Map.Entry::getKey);
  }
}
