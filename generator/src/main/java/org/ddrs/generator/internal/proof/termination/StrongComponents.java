package org.ddrs.generator.internal.proof.termination;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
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

  private final DependencyGraph graph;
  private final int[] lowest;
  private final Deque<Integer> stack = new ArrayDeque<>();
  private final List<List<Integer>> groups = new ArrayList<>();
  private int visits;

  private StrongComponents(DependencyGraph graph, int size) {
    this.graph = graph;
    this.lowest = new int[size];
  }

  static Components find(Problem.Chains chains, Fuel fuel) {
    StrongComponents search =
        new StrongComponents(new DependencyGraph(chains, fuel), chains.pairs().size());
    for (int pair = 0; pair < chains.pairs().size(); pair++) {
      search.visit(pair);
    }
    return new Components(search.groups);
  }

  private void visit(int pair) {
    if (lowest[pair] != 0) {
      return;
    }
    int own = ++visits;
    lowest[pair] = own;
    stack.push(pair);
    for (int next : graph.candidates(pair)) {
      // An edge to a pair that was visited later, or has ended, tells nothing.
      if (lowest[next] < lowest[pair] && graph.connects(pair, next)) {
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
