package org.ddrs.generator.internal.export;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Spec;

/** Writes the table of the rules in GitHub's Markdown. All of the spec's text is in code spans. */
public final class MarkdownWriter {
  private static final List<String> HEADINGS =
      List.of("Tag", "Rule", "Conditions", "Range", "Block");
  private static final int RULE = 1;

  private MarkdownWriter() {}

  public static String write(Spec spec) {
    SchemePrinter printer = SchemePrinter.forTable(spec, new PlainText());
    List<List<String>> rows = spec.schemes().stream().map(scheme -> row(scheme, printer)).toList();
    List<Integer> columns =
        IntStream.range(0, HEADINGS.size())
            .filter(
                column ->
                    column == RULE || rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
            .boxed()
            .toList();
    Page page = new Page().line("# " + code(spec.name())).line("");
    page.line(line(columns, HEADINGS::get)).line(line(columns, column -> "---"));
    // Markdown splits a row at bars before it looks for code spans, so bars need an escape.
    rows.forEach(
        row -> page.line(line(columns, column -> code(row.get(column)).replace("|", "\\|"))));
    List<String> legend = Legend.ofTermsAndRanges(spec, printer.indices());
    if (!legend.isEmpty()) {
      page.line("")
          .line(
              legend.stream()
                  .map(MarkdownWriter::code)
                  .collect(Collectors.joining(" and ", "Here ", ".")));
    }
    list("Declarations", Declarations.besideTable(spec), page);
    list(
        "Tests",
        spec.tests().stream().map(test -> String.join(" ==> ", printer.test(test))).toList(),
        page);
    return page.toString();
  }

  private static void list(String heading, List<String> items, Page page) {
    if (!items.isEmpty()) {
      page.line("").line("## " + heading).line("");
      items.forEach(item -> page.line("- " + code(item)));
    }
  }

  private static List<String> row(Scheme scheme, SchemePrinter printer) {
    return List.of(
        scheme.tag().map(tag -> "[" + tag + "]").orElse(""),
        printer.left(scheme.left()) + " = " + printer.right(scheme.right()),
        printer.conditions().print(scheme.conditions()),
        printer.indices().loops(scheme.loops()),
        scheme.isOrdered() ? Page.heading(scheme) : "");
  }

  private static String line(List<Integer> columns, Function<Integer, String> cell) {
    return columns.stream().map(cell).collect(Collectors.joining(" | ", "| ", " |"));
  }

  /** A code span. Its fence is longer than any run of backticks in the text. */
  private static String code(String text) {
    if (text.isEmpty()) {
      return "";
    }
    int longest =
        Pattern.compile("`+")
            .matcher(text)
            .results()
            .mapToInt(run -> run.group().length())
            .max()
            .orElse(0);
    String fence = "`".repeat(longest + 1);
    String gap = longest > 0 ? " " : "";
    return fence + gap + text.replaceAll("\\R", " ") + gap + fence;
  }
}
