package org.ddrs.generator;

import java.util.List;
import org.ddrs.generator.RewriteSystem.Query;
import org.ddrs.generator.internal.explain.trace.DotWriter;
import org.ddrs.generator.internal.explain.trace.ReductionGraph;
import org.ddrs.generator.internal.explain.trace.Summary;
import org.ddrs.generator.internal.explain.trace.TraceText;

/** Every reduction of one term, by any rule at any place, as far as a {@link Tracer} got. */
public final class Reductions {
  private final ReductionGraph graph;
  private final Query term;
  private final String name;
  private final TraceText text;

  Reductions(ReductionGraph graph, Query term, String name, TraceText text) {
    this.graph = graph;
    this.term = term;
    this.name = name;
    this.text = text;
  }

  /**
   * Lines that tell whether there is only one step throughout, the shortest and the longest
   * reduction, and the normal forms.
   *
   * @throws DdrsException if a term is too large to print
   */
  public List<String> summary() throws DdrsException {
    return Tracer.guard(term, () -> Summary.of(graph, text));
  }

  /**
   * The lines of the graph, for Graphviz.
   *
   * @throws DdrsException if a term is too large to print
   */
  public List<String> dot() throws DdrsException {
    return Tracer.guard(term, () -> DotWriter.write(graph, name, text));
  }

  /**
   * A sentence for each rule whose step on an open term may be wrong for some instances of that
   * term.
   */
  public List<String> caveats() {
    return graph.caveats();
  }

  /**
   * Does nothing if every reduction was followed to its end.
   *
   * @throws DdrsException with the limit that was reached
   */
  public void requireComplete() throws DdrsException {
    if (graph.limit().isPresent()) {
      throw DdrsException.of(term, graph.limit().get());
    }
  }
}
