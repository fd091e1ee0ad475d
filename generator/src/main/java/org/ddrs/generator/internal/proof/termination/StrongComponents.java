package org.ddrs.generator.internal.proof.termination;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.certificate.Components;
import org.ddrs.generator.internal.proof.certificate.DependencyGraph;
import org.ddrs.generator.internal.proof.certificate.Problem;

/**
 * Finds the strongly connected components of a dependency graph, by Tarjan's algorithm. Each is
 * listed after all those that it leads to.
 */
final class StrongComponents {
  private static final int ENDED = Integer.MAX_VALUE;

  private final IntFunction<List<Integer>> candidates;
  private final BiPredicate<Integer, Integer> connects;
  private final int[] lowest;
  private final Deque<Integer> stack = new ArrayDeque<>();
  private final List<List<Integer>> groups = new ArrayList<>();
  private int visits;

  private StrongComponents(
      IntFunction<List<Integer>> candidates, BiPredicate<Integer, Integer> connects, int size) {
    this.candidates = candidates;
    this.connects = connects;
    this.lowest = new int[size];
  }

  static Components find(Problem.Chains chains, Fuel fuel) {
    DependencyGraph graph = new DependencyGraph(chains, fuel);
    return new Components(
        of(
            IntStream.range(0, chains.pairs().size()).boxed().toList(),
            graph::candidates,
            graph::connects));
  }

  /** Takes pairs in rising order, and for each a superset of those that it connects to. */
  static List<List<Integer>> of(
      List<Integer> pairs,
      IntFunction<List<Integer>> candidates,
      BiPredicate<Integer, Integer> connects) {
    StrongComponents search =
        new StrongComponents(
            candidates, connects, pairs.isEmpty() ? 0 : pairs.get(pairs.size() - 1) + 1);
    pairs.forEach(search::visit);
    return search.groups;
  }

  private void visit(int pair) {
    if (lowest[pair] != 0) {
      return;
    }
    int own = ++visits;
    lowest[pair] = own;
    stack.push(pair);
    for (int next : candidates.apply(pair)) {
      // An edge to a pair that was visited later, or has ended, tells nothing.
      if (lowest[next] < lowest[pair] && connects.test(pair, next)) {
        visit(next);
        lowest[pair] = Math.min(lowest[pair], lowest[next]);
      }
    }
    if (lowest[pair] == own) {
      List<Integer> group = new ArrayList<>();
      while (lowest[pair] != ENDED) {
        group.add(stack.peek());
        lowest[stack.pop()] = ENDED;
      }
      Collections.sort(group);
      groups.add(group);
    }
  }
}
