package org.ddrs.generator.internal.explain.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes a graph in the language of Graphviz. Text from the spec is escaped, so it cannot act as
 * markup.
 */
public final class DotWriter {
  /** A line of a label: up to a space if there is one in reach, since Graphviz wraps nothing. */
  private static final Pattern LINE = Pattern.compile("(?s).{1,60}(?: |\\z)|.{1,60}");

  private DotWriter() {}

  /**
   * The start is bold, a normal form has two borders, and a term that is not explored is dashed.
   */
  public static List<String> write(ReductionGraph graph, String name, TraceText text) {
    List<String> lines = new ArrayList<>();
    lines.add("digraph " + quote(name) + " {");
    lines.add("  node [shape=box, style=rounded, fontname=monospace, fontsize=11];");
    lines.add("  edge [fontname=monospace, fontsize=10];");
    for (int term = 0; term < graph.terms().size(); term++) {
      StringJoiner attributes = new StringJoiner(", ", " [", "];");
      attributes.add("label=" + quote(text.print(text.arrange(graph.terms().get(term)))));
      if (term == 0) {
        attributes.add("penwidth=2");
      }
      if (graph.isNormalForm(term)) {
        attributes.add("peripheries=2");
      } else if (!graph.isExplored(term)) {
        attributes.add("style=\"rounded,dashed\"");
      }
      lines.add("  t" + term + attributes);
    }
    for (ReductionGraph.Edge edge : graph.edges()) {
      lines.add(
          "  t%s -> t%s [label=%s];"
              .formatted(edge.source(), edge.target(), quote(edge.redex().label())));
    }
    lines.add("}");
    return lines;
  }

  /** Each line is a string of its own, as Graphviz limits their length. It reads entities too. */
  private static String quote(String text) {
    return LINE.matcher(text.replaceAll("\\p{Cc}", "?"))
        .results()
        .map(line -> line.group().replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;"))
        .collect(Collectors.joining("\\n\" + \"", "\"", "\""));
  }
}
