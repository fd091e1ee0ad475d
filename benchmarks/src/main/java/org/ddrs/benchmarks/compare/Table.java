package org.ddrs.benchmarks.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows of one set, with their means, in Markdown. */
record Table(String title, List<Row> rows) {
  static String line(Stream<String> cells) {
    return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  static String heading(List<String> names) {
    return line(names.stream())
        + line(Stream.concat(Stream.of("---"), names.stream().skip(1).map(name -> "---:")));
  }

  static String line(Row row) {
    List<String> cells = new ArrayList<>(List.of(row.name(), Figures.of(1e3 * row.seconds())));
    row.peers().values().forEach(seconds -> cells.add(Figures.of(1e3 * seconds)));
    cells.add("**" + Figures.of(row.ratio()) + "**" + (row.ratio() < 1 ? " (loss)" : ""));
    cells.addAll(row.more().values());
    return line(cells.stream());
  }

  double mean(ToDoubleFunction<Row> ratio) {
    return Figures.geometricMean(rows.stream().mapToDouble(ratio));
  }

  String markdown() {
    Set<String> peers = rows.get(0).peers().keySet();
    List<String> names = new ArrayList<>(List.of(title + ", ms", "ddrs"));
    names.addAll(peers);
    names.add("Ratio");
    names.addAll(rows.get(0).more().keySet());
    return heading(names)
        + rows.stream().map(Table::line).collect(Collectors.joining())
        + "\nAgainst the fastest peer: geometric mean %s, median %s, least %s.\nGeometric mean against each: %s.\n"
            .formatted(
                Figures.of(mean(Row::ratio)),
                Figures.of(Figures.median(rows.stream().mapToDouble(Row::ratio))),
                Figures.of(rows.stream().mapToDouble(Row::ratio).min().orElseThrow()),
                peers.stream()
                    .map(peer -> peer + " " + Figures.of(mean(row -> row.ratio(peer))))
                    .collect(Collectors.joining(", ")));
  }
}
