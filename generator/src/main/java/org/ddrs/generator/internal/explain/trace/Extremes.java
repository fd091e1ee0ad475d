package org.ddrs.generator.internal.explain.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.explain.trace.ReductionGraph.Edge;

/** Finds the shortest and the longest reductions in a graph. */
final class Extremes {
  private Extremes() {}

  /**
   * From the start to a term. The graph was built breadth first, so the first edge to a term is on
   * a shortest path.
   */
  static List<Edge> shortest(ReductionGraph graph, int target) {
    Map<Integer, Edge> last = new HashMap<>();
    graph.edges().forEach(edge -> last.putIfAbsent(edge.target(), edge));
    Deque<Edge> path = new ArrayDeque<>();
    for (int term = target; term != 0; term = path.element().source()) {
      path.push(requireNonNull(last.get(term)));
    }
    return List.copyOf(path);
  }

  /** A longest path from the start; or, if there is no longest, a cycle. */
  record Longest(List<Edge> edges, boolean isCycle) {}

  /** A depth-first search, in which a term is finished after all that it leads to. */
  static Longest longest(ReductionGraph graph) {
    int count = graph.terms().size();
    int[] lengths = new int[count];
    int[] tried = new int[count];
    BitSet open = new BitSet();
    Deque<Edge> path = new ArrayDeque<>();
    int term = 0;
    while (true) {
      List<Edge> edges = graph.edges(term);
      if (tried[term] < edges.size()) {
        Edge edge = edges.get(tried[term]++);
        open.set(term);
        path.addLast(edge);
        term = edge.target();
        if (open.get(term)) {
          return new Longest(
              path.stream().dropWhile(each -> each.source() != edge.target()).toList(), true);
        }
      } else if (path.isEmpty()) {
        return new Longest(follow(graph, lengths), false);
      } else {
        open.clear(term);
        int source = path.removeLast().source();
        lengths[source] = Math.max(lengths[source], 1 + lengths[term]);
        term = source;
      }
    }
  }

  private static List<Edge> follow(ReductionGraph graph, int[] lengths) {
    List<Edge> path = new ArrayList<>();
    for (int term = 0; lengths[term] > 0; term = path.get(path.size() - 1).target()) {
      int rest = lengths[term] - 1;
      path.add(
          graph.edges(term).stream()
              .filter(edge -> lengths[edge.target()] == rest)
              .findFirst()
              .orElseThrow());
    }
    return path;
  }
}
