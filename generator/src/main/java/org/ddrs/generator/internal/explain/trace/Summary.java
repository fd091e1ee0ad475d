package org.ddrs.generator.internal.explain.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.explain.trace.ReductionGraph.Edge;
import org.ddrs.generator.internal.export.Marked;
import org.ddrs.generator.internal.export.Table;

/** Summarises a reduction graph: a line for each question, with the evidence indented under it. */
public final class Summary {
  private static final int LINE = 96;

  private final ReductionGraph graph;
  private final TraceText text;
  private final List<String> lines = new ArrayList<>();

  private Summary(ReductionGraph graph, TraceText text) {
    this.graph = graph;
    this.text = text;
  }

  /** Of a graph that was cut short, it says only what the rest cannot change. */
  public static List<String> of(ReductionGraph graph, TraceText text) {
    Summary summary = new Summary(graph, text);
    List<Integer> normalForms = summary.terms().filter(graph::isNormalForm).boxed().toList();
    summary.lines.add("terms: " + summary.atLeast() + graph.terms().size());
    summary.determinism();
    summary.shortest(normalForms);
    summary.longest();
    summary.add(
        "normal forms: " + summary.atLeast() + normalForms.size(),
        normalForms.stream().map(summary::print).toList());
    return summary.lines;
  }

  private void determinism() {
    Optional<List<Edge>> fork =
        terms().mapToObj(graph::edges).filter(edges -> edges.size() > 1).findFirst();
    if (fork.isEmpty()) {
      lines.add("deterministic: " + ifComplete("yes"));
      return;
    }
    List<String> evidence = new ArrayList<>();
    String shown = "";
    for (Edge edge : fork.get()) {
      // The operands of a commutative chain may have to move, so that the redex is in one piece.
      Marked redex = text.mark(edge.redex());
      if (!redex.term().equals(shown)) {
        shown = redex.term();
        evidence.add(shown);
      }
      evidence.add(redex.carets() + " " + edge.redex().label());
    }
    add("deterministic: no", evidence);
  }

  private void shortest(List<Integer> normalForms) {
    if (normalForms.isEmpty()) {
      lines.add("shortest: " + ifComplete("none"));
    } else {
      List<Edge> path = Extremes.shortest(graph, normalForms.get(0));
      add("shortest: " + path.size(), labels(path));
    }
  }

  private void longest() {
    Extremes.Longest path = Extremes.longest(graph);
    if (path.isCycle()) {
      List<String> evidence = new ArrayList<>();
      evidence.add(print(path.edges().get(0).source()) + " comes back by");
      evidence.addAll(labels(path.edges()));
      add("longest: endless", evidence);
    } else {
      add(
          "longest: " + atLeast() + path.edges().size(),
          graph.limit().isEmpty() ? labels(path.edges()) : List.of());
    }
  }

  private static List<String> labels(List<Edge> path) {
    List<String> labels = new ArrayList<>();
    for (Edge edge : path) {
      String label = edge.redex().label();
      int last = labels.size() - 1;
      if (last >= 0 && labels.get(last).length() + label.length() < LINE) {
        labels.set(last, labels.get(last) + " " + label);
      } else {
        labels.add(label);
      }
    }
    return labels;
  }

  private IntStream terms() {
    return IntStream.range(0, graph.terms().size());
  }

  private String print(int term) {
    return text.print(text.arrange(graph.terms().get(term)));
  }

  private String atLeast() {
    return graph.limit().isEmpty() ? "" : "at least ";
  }

  private String ifComplete(String answer) {
    return graph.limit().isEmpty() ? answer : "unknown";
  }

  private void add(String answer, List<String> evidence) {
    lines.add(answer);
    lines.addAll(Table.indent(evidence));
  }
}
