package org.ddrs.generator.internal.analysis.automaton;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Finds a smallest derivation of each node of a hypergraph, by Knuth, "A generalization of
 * Dijkstra's algorithm" (1977). A node derives a list of terms: an edge joins the lists of its
 * sources, and may then make them the operands of a symbol.
 */
public final class Smallest<N> {
  /** Terms, and their total size. With shared subterms that can be exponential, hence a double. */
  public record Forest(List<Term> terms, double size) {
    public Term term() {
      return terms.get(0);
    }
  }

  private record Edge<N>(N target, Optional<FunctionSymbol> root, List<N> sources) {}

  private record Offer(double size, int edge) {}

  private final List<Edge<N>> edges = new ArrayList<>();

  public void add(N target, Optional<FunctionSymbol> root, List<N> sources) {
    edges.add(new Edge<>(target, root, sources));
  }

  /** The nodes that derive something. Of equally small derivations, an earlier edge wins. */
  public Map<N, Forest> solve() {
    Map<N, Forest> solved = new HashMap<>();
    Map<N, List<Integer>> waiting = new HashMap<>();
    int[] missing = new int[edges.size()];
    PriorityQueue<Offer> offers =
        new PriorityQueue<>(Comparator.comparingDouble(Offer::size).thenComparingInt(Offer::edge));
    for (int number = 0; number < edges.size(); number++) {
      for (N source : edges.get(number).sources()) {
        waiting.computeIfAbsent(source, key -> new ArrayList<>()).add(number);
        missing[number]++;
      }
      if (missing[number] == 0) {
        offers.add(offer(number, solved));
      }
    }
    while (!offers.isEmpty()) {
      Offer best = offers.remove();
      Edge<N> edge = edges.get(best.edge());
      if (!solved.containsKey(edge.target())) {
        solved.put(edge.target(), new Forest(terms(edge, solved), best.size()));
        for (int number : waiting.getOrDefault(edge.target(), List.of())) {
          if (--missing[number] == 0) {
            offers.add(offer(number, solved));
          }
        }
      }
    }
    return solved;
  }

  private Offer offer(int number, Map<N, Forest> solved) {
    Edge<N> edge = edges.get(number);
    double below = edge.sources().stream().map(solved::get).mapToDouble(Forest::size).sum();
    return new Offer(below + (edge.root().isPresent() ? 1 : 0), number);
  }

  private List<Term> terms(Edge<N> edge, Map<N, Forest> solved) {
    List<Term> joined =
        edge.sources().stream()
            .map(solved::get)
            .flatMap(forest -> forest.terms().stream())
            .toList();
    return edge.root().map(root -> List.<Term>of(root.apply(joined))).orElse(joined);
  }
}
