package org.ddrs.generator.internal.explain.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * The terms that a start term reduces to, by any rule at any position, found breadth first. A
 * {@linkplain RuleBook#isStrict strict} term takes only the step that generated code does. If a
 * limit was reached, the last of them have not been explored.
 */
public final class ReductionGraph {
  /** The fuel for each term that the limit allows. It also bounds the memory. */
  private static final long UNITS_PER_TERM = 5_000;

  private static final long LEAST_UNITS = 1_000_000;

  /** A step, between the numbers of two terms. */
  record Edge(int source, Redex redex, int target) {}

  private final List<Term> terms = new ArrayList<>();
  private final Map<Term, Integer> numbers = new HashMap<>();

  /** The steps from each term that has been explored. */
  private final List<List<Edge>> edges = new ArrayList<>();

  private final List<String> caveats = new ArrayList<>();
  private Optional<String> limit = Optional.empty();

  private ReductionGraph() {}

  /** It recurses as deep as terms. */
  public static ReductionGraph explore(Reducer reducer, Term start, int maxTerms, TraceText text) {
    ReductionGraph graph = new ReductionGraph();
    boolean isAffordable =
        Fuel.unlimited()
            .completes(
                LEAST_UNITS + UNITS_PER_TERM * maxTerms,
                fuel ->
                    graph.grow(
                        new Successors(
                            reducer,
                            new Caveats(reducer.book(), text, fuel, graph.caveats::add),
                            fuel),
                        start,
                        maxTerms));
    if (!isAffordable) {
      if (graph.terms.isEmpty()) {
        graph.number(start);
      }
      graph.limit =
          Optional.of(
              "stopped at the work that is allowed for %s terms, as these are large%s"
                  .formatted(maxTerms, reducer.book().isModulo() ? " or match in many ways" : ""));
    }
    return graph;
  }

  private void grow(Successors successors, Term start, int maxTerms) {
    number(successors.settle(start));
    while (edges.size() < terms.size()) {
      Stopped.ifInterrupted();
      int source = edges.size();
      List<Successors.Step> steps = successors.of(terms.get(source));
      long unseen =
          steps.stream()
              .map(Successors.Step::result)
              .distinct()
              .filter(next -> !numbers.containsKey(next))
              .count();
      if (terms.size() + unseen > maxTerms) {
        limit = Optional.of("stopped at the limit of " + maxTerms + " terms");
        return;
      }
      edges.add(
          steps.stream()
              .map(step -> new Edge(source, step.redex(), number(step.result())))
              .toList());
    }
  }

  private int number(Term term) {
    return numbers.computeIfAbsent(
        term,
        unseen -> {
          terms.add(unseen);
          return terms.size() - 1;
        });
  }

  /** Says which limit was reached, if one was. */
  public Optional<String> limit() {
    return limit;
  }

  /** A note for each rule whose steps on open terms may be wrong for some instances. */
  public List<String> caveats() {
    return List.copyOf(caveats);
  }

  /** The start is number 0, and no term is further from it than a later one. */
  List<Term> terms() {
    return terms;
  }

  boolean isExplored(int term) {
    return term < edges.size();
  }

  boolean isNormalForm(int term) {
    return isExplored(term) && edges.get(term).isEmpty();
  }

  /** Leftmost-innermost first; none from a term that is not explored. */
  List<Edge> edges(int term) {
    return isExplored(term) ? edges.get(term) : List.of();
  }

  /** In the order of their sources. */
  List<Edge> edges() {
    return edges.stream().flatMap(List::stream).toList();
  }
}
