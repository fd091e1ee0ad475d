package org.ddrs.benchmarks.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows of one set, of which there is at least one. */
record Table(Group set, List<Row> rows) {
  static String line(Stream<String> cells) {
    return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  static String heading(List<String> names) {
    return line(names.stream())
        + line(Stream.concat(Stream.of("---"), names.stream().skip(1).map(name -> "---:")));
  }

  static String line(Row row) {
    List<String> cells = new ArrayList<>(List.of(row.name(), row.ours().text()));
    row.unmemoised().ifPresent(outcome -> cells.add(outcome.text()));
    row.peers().values().forEach(outcome -> cells.add(outcome.text()));
    cells.add(cell(row.ratio(), "**"));
    row.unmemoised().ifPresent(outcome -> cells.add(cell(row.unmemoisedRatio(), "")));
    cells.addAll(row.more().values());
    return line(cells.stream());
  }

  private static String cell(Optional<Ratio> ratio, String emphasis) {
    return ratio
        .map(known -> emphasis + known.text() + emphasis + (known.isLoss() ? " (loss)" : ""))
        .orElse("none");
  }

  /** The table, and its headlines. */
  String markdown() {
    Row first = rows.get(0);
    List<String> names = new ArrayList<>(List.of(set.title() + ", ms", "ddrs"));
    first.unmemoised().ifPresent(outcome -> names.add("Without memoisation"));
    names.addAll(first.peers().keySet());
    names.add("Ratio");
    first.unmemoised().ifPresent(outcome -> names.add("Ratio without"));
    names.addAll(first.more().keySet());
    StringBuilder text = new StringBuilder(heading(names));
    rows.forEach(row -> text.append(line(row)));
    text.append('\n').append(headline("Against the fastest peer", Row::ratio));
    if (set == Group.PAPER) {
      text.append(
          headline(
              "The same without the unary rows",
              row -> Workload.isUnary(row.name()) ? Optional.empty() : row.ratio()));
    }
    text.append(headline("The same without memoisation", Row::unmemoisedRatio));
    for (String peer : first.peers().keySet()) {
      text.append(headline("Against " + peer + " alone", row -> row.ratio(peer)));
    }
    return text.toString();
  }

  /** Covers the rows that have the ratio, and is empty if none has. */
  private String headline(String title, Function<Row, Optional<Ratio>> ratio) {
    List<Map.Entry<String, Ratio>> ratios = new ArrayList<>();
    rows.forEach(row -> ratio.apply(row).ifPresent(own -> ratios.add(Map.entry(row.name(), own))));
    if (ratios.isEmpty()) {
      return "";
    }
    Map.Entry<String, Ratio> least =
        Collections.min(ratios, Comparator.comparingDouble(each -> each.getValue().value()));
    return "- %s: median %s, least %s (%s), losses %d of %d.\n"
        .formatted(
            title,
            Figures.of(
                Figures.median(ratios.stream().mapToDouble(each -> each.getValue().value()))),
            least.getValue().text(),
            least.getKey(),
            ratios.stream().filter(each -> each.getValue().isLoss()).count(),
            ratios.size());
  }

  /** The seconds of ddrs and of the fastest peer. A peer that was stopped has the limit. */
  static String tsv(List<Table> tables) {
    StringBuilder text = new StringBuilder("set\tbenchmark\tddrs\tpeer\n");
    for (Table table : tables) {
      for (Row row : table.rows) {
        double ours = row.ours().isFinished() ? row.ours().seconds() : Double.POSITIVE_INFINITY;
        double theirs = row.fastest().seconds();
        String peer = Double.isFinite(theirs) ? plain(theirs) : "NaN";
        text.append(String.join("\t", table.set.toString(), row.name(), plain(ours), peer));
        text.append('\n');
      }
    }
    return text.toString();
  }

  private static String plain(double seconds) {
    return Double.isFinite(seconds)
        ? new BigDecimal(seconds, new MathContext(6)).toPlainString()
        : "Infinity";
  }
}
