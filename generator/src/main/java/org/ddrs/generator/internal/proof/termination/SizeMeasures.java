package org.ddrs.generator.internal.proof.termination;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.proof.certificate.Problem;
import org.ddrs.generator.internal.proof.certificate.SizeMeasure;
import org.ddrs.generator.internal.proof.certificate.Sizes;
import org.ddrs.generator.internal.proof.certificate.Step;
import org.ddrs.generator.internal.proof.certificate.Transitions;
import org.ddrs.generator.internal.proof.certificate.Transitions.Transition;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/** Finds a {@link SizeMeasure}: first the sizes, then their lemmas, and then the measure. */
final class SizeMeasures {
  /** More rules than these are seldom arithmetic, and their lemmas take long. */
  private static final int MOST_RULES = 40;

  private final Problem.Chains chains;
  private final Fuel fuel;

  private SizeMeasures(Problem.Chains chains, Fuel fuel) {
    this.chains = chains;
    this.fuel = fuel;
  }

  static Optional<Step> find(Problem.Chains chains, Fuel fuel) {
    try {
      return SizeMeasure.suits(chains) ? new SizeMeasures(chains, fuel).search() : Optional.empty();
    } catch (ArithmeticException overflow) {
      return Optional.empty();
    }
  }

  private Optional<Step> search() {
    CallGraph graph = new CallGraph(chains, fuel);
    if (graph.rules().size() > MOST_RULES) {
      return Optional.empty();
    }
    int longest = chains.rewriting().isInnermost() ? SizeMeasure.LONGEST_HISTORY : 0;
    boolean isCutShort = false;
    for (Map<String, List<Integer>> weights :
        Stream.of(weights(graph, false), weights(graph, true)).distinct().toList()) {
      Sizes sizes = Lemmas.find(chains, graph, weights, fuel);
      for (int history = 0; history <= longest; history++) {
        int earlier = history;
        // The cases multiply with the history, and must leave fuel for the other sizes.
        Optional<Optional<SizeMeasure>> answer =
            fuel.attempt(fuel.left() / 2, part -> measure(sizes, earlier, part));
        if (answer.isEmpty()) {
          isCutShort = true;
          break;
        }
        if (answer.get().isPresent()) {
          return Optional.of(new Pruning(chains, answer.get().get()).within(fuel));
        }
      }
    }
    if (isCutShort) {
      fuel.giveUp();
    }
    return Optional.empty();
  }

  /** Counts the constructors that have operands: all, or those along the last operand. */
  private static Map<String, List<Integer>> weights(CallGraph graph, boolean isLength) {
    Map<String, List<Integer>> weights = new LinkedHashMap<>();
    for (FunctionSymbol symbol : graph.constructors()) {
      int arity = symbol.arity();
      weights.put(
          symbol.id(),
          IntStream.rangeClosed(0, arity)
              .mapToObj(i -> i == 0 || i == arity || !isLength ? 1 : 0)
              .toList());
    }
    return weights;
  }

  private Optional<SizeMeasure> measure(Sizes sizes, int history, Fuel part) {
    List<TrsRule> pairs = chains.pairs();
    Transitions transitions = new Transitions(chains, sizes, part);
    List<List<Transition>> cases =
        pairs.stream().map(pair -> transitions.of(pair, history)).toList();
    return SizeEncoding.find(pairs, cases, part)
        .map(
            measures -> {
              SizeMeasure weak = new SizeMeasure(sizes, history, measures, List.of(), List.of());
              return new SizeMeasure(
                  sizes,
                  history,
                  measures,
                  where(cases, (pair, each) -> weak.falls(pair, each, 1, part)),
                  where(cases, (pair, each) -> weak.isBounded(pair, each, part)));
            });
  }

  /** The indices of the pairs that pass a test in each of their cases. */
  private List<Integer> where(List<List<Transition>> cases, BiPredicate<TrsRule, Transition> test) {
    return IntStream.range(0, cases.size())
        .filter(i -> cases.get(i).stream().allMatch(each -> test.test(chains.pairs().get(i), each)))
        .boxed()
        .toList();
  }
}
