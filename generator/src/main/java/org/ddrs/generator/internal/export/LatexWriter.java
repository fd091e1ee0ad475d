package org.ddrs.generator.internal.export;

import java.util.List;
import java.util.StringJoiner;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Template;

/** Writes a document with the table of the rules, set as Bergstra and Ponse set theirs. */
public final class LatexWriter {
  private static final String PREAMBLE =
      """
      \\documentclass{article}
      \\usepackage[margin=2cm]{geometry}
      \\usepackage{amsmath,array,longtable}
      \\begin{document}
      \\renewcommand{\\arraystretch}{1.25}""";

  /** If the two sides together have more characters than this, their columns wrap. */
  private static final int LINE = 75;

  private static final String NATURAL = "l@{\\qquad}r@{${}={}$}l";
  private static final String WRAPPED =
      "l>{\\raggedleft}p{0.35\\linewidth}@{${}={}$}>{\\raggedright\\arraybackslash}p{0.48\\linewidth}";

  private final SchemePrinter printer;

  private LatexWriter(Spec spec) {
    this.printer = SchemePrinter.forTable(spec, new LatexMath());
  }

  public static String write(Spec spec) {
    LatexWriter writer = new LatexWriter(spec);
    List<Scheme> schemes = spec.schemes();
    List<String> legend = Legend.ofTerms(spec, writer.printer.indices());
    String caption =
        "The rules of \\textit{"
            + LatexMath.text(spec.name())
            + "}"
            + (legend.isEmpty() ? "" : ", where $" + String.join("$ and $", legend) + "$");
    Page page =
        new Page()
            .line("% " + Page.origin(spec))
            .line(PREAMBLE)
            .line("\\begin{longtable}{" + (fitsLine(spec) ? NATURAL : WRAPPED) + "}")
            .line("\\caption{" + caption + ".}\\\\ \\hline \\endfirsthead")
            .line("\\hline \\endhead")
            .line("\\hline \\endfoot");
    for (int i = 0; i < schemes.size(); i++) {
      boolean isOrdered = schemes.get(i).isOrdered();
      if (isOrdered != (i > 0 && schemes.get(i - 1).isOrdered())) {
        page.line("\\multicolumn{3}{l}{\\textbf{" + Page.heading(schemes.get(i)) + "}} \\\\*");
      }
      boolean endsGroup =
          i + 1 < schemes.size() && Page.areApart(schemes.get(i), schemes.get(i + 1));
      page.line(writer.row(schemes.get(i)) + (endsGroup ? " \\\\[2mm]" : " \\\\"));
    }
    page.line("\\end{longtable}");
    list(
        "Declarations",
        Declarations.besideTable(spec).stream()
            .map(line -> "\\texttt{" + LatexMath.text(line) + "}")
            .toList(),
        page);
    list(
        "Tests",
        spec.tests().stream()
            .map(test -> "$" + String.join(" \\Longrightarrow ", writer.printer.test(test)) + "$")
            .toList(),
        page);
    return page.line("\\end{document}").toString();
  }

  private static void list(String heading, List<String> items, Page page) {
    if (!items.isEmpty()) {
      page.line("\\subsection*{" + heading + "}").line("\\begin{itemize}\\raggedright");
      items.forEach(item -> page.line("\\item " + item));
      page.line("\\end{itemize}");
    }
  }

  private static boolean fitsLine(Spec spec) {
    SchemePrinter plain = SchemePrinter.forTable(spec, new PlainText());
    int left = 0;
    int right = 0;
    for (Scheme scheme : spec.schemes()) {
      String conditions = plain.conditions().print(scheme.conditions());
      left = Math.max(left, plain.print(scheme.left()).length());
      right = Math.max(right, plain.print(scheme.right()).length() + conditions.length());
    }
    return left + right <= LINE;
  }

  private String row(Scheme scheme) {
    StringJoiner conditions = new StringJoiner(" ", " \\quad ", "").setEmptyValue("");
    for (ConditionPrinter.Clause clause : printer.conditions().clauses(scheme.conditions())) {
      conditions.add(clause.word() + " $" + clause.condition() + "$");
    }
    String right =
        scheme.right() instanceof Template.If
            ? printer.right(scheme.right())
            : printer.print(scheme.right());
    return "%s & $%s$ & $%s$%s"
        .formatted(tag(scheme), printer.print(scheme.left()), right, conditions);
  }

  /**
   * The tag, with the ranges of the indices as subscripts and superscripts of its closing bracket.
   */
  private String tag(Scheme scheme) {
    List<Scheme.Loop> loops = scheme.loops();
    if (scheme.tag().isEmpty() && loops.isEmpty()) {
      return "";
    }
    ArithmeticPrinter indices = printer.indices();
    StringJoiner parts = new StringJoiner(".", "$[", "]");
    for (String part : scheme.tag().orElse(" ").split("\\.", -1)) {
      parts.add(
          scheme.indexVariables().contains(part)
              ? indices.typeface().variable(part)
              : "\\text{" + LatexMath.text(part) + "}");
    }
    StringJoiner ranges = new StringJoiner("\\,{}");
    for (ArithmeticPrinter.SharedRange range : indices.ranges(loops)) {
      ranges.add("_{" + indices.start(range) + "}^{" + indices.formula(range.high()) + "}");
    }
    return parts + "" + ranges + "$";
  }
}
