package org.ddrs.generator.internal.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Lines up rows of text in columns. */
public final class Table {
  /** A longer cell does not widen its column, and only shifts the rest of its own row. */
  private static final int WIDEST = 40;

  private static final int LINE = 100;

  private Table() {}

  /** Takes rows of equal length. */
  static List<String> align(List<List<String>> rows) {
    Map<Integer, Integer> widths = new HashMap<>();
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths.merge(i, row.get(i).length() > WIDEST ? 1 : row.get(i).length(), Math::max);
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int i = 0; i < row.size(); i++) {
        int width = widths.getOrDefault(i, 0);
        if (width > 0) {
          line.add(row.get(i) + " ".repeat(Math.max(0, width - row.get(i).length())));
        }
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  /** A heading, and the rows lined up and indented under it. */
  public static List<String> under(String heading, List<List<String>> rows) {
    return Stream.concat(Stream.of(heading), indent(align(rows)).stream()).toList();
  }

  public static List<String> indent(List<String> lines) {
    return lines.stream().map(line -> "  " + line).toList();
  }

  /** Breaks a long line after commas, and indents the rest. */
  public static List<String> wrap(String line) {
    String margin = " ".repeat(line.length() - line.stripLeading().length() + 4);
    List<String> lines = new ArrayList<>();
    StringBuilder current = new StringBuilder();
    for (String piece : line.split("(?<=,) ", -1)) {
      if (current.isEmpty()) {
        current.append(piece);
      } else if (current.length() + piece.length() < LINE) {
        current.append(' ').append(piece);
      } else {
        lines.add(current.toString());
        current = new StringBuilder(margin + piece);
      }
    }
    lines.add(current.toString());
    return lines;
  }
}
