package org.ddrs.benchmarks.compare;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Draws each ratio as a bar from 1 on a logarithmic axis, in SVG. Losses point left. */
final class Chart {
  private static final int WIDTH = 860;
  private static final int LABELS = 280;
  private static final int LINE = 18;
  private static final int TOP = 62;

  /** The axis ends at these powers of ten. A longer bar is cut off, and ends in a point. */
  private static final int LEAST = -1;

  private static final int MOST = 2;
  private static final int DECADE = 135;

  private final StringBuilder svg = new StringBuilder();

  private Chart() {}

  static String draw(List<Table> tables) {
    Chart chart = new Chart();
    int height = TOP + LINE * tables.stream().mapToInt(table -> table.rows().size() + 2).sum();
    chart.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='12'>",
        WIDTH, height);
    chart.add("<rect width='%d' height='%d' fill='white'/>", WIDTH, height);
    chart.text(
        WIDTH / 2.0,
        20,
        "middle",
        "Time of the fastest peer, divided by that of ddrs. A ring marks it without memoisation.");
    for (int power = LEAST; power <= MOST; power++) {
      double x = x(Math.pow(10, power));
      chart.add(
          "<path d='M%.1f %d V%d' stroke='%s'/>",
          x, TOP - 12, height - LINE, power == 0 ? "#222" : "#ddd");
      String label = BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString();
      chart.text(x, TOP - 18, "middle", label);
      chart.text(x, height - 8, "middle", label);
    }
    int y = TOP;
    for (Table table : tables) {
      chart.add("<text x='10' y='%d' font-weight='bold'>%s</text>", y + 4, table.set().title());
      for (Row row : table.rows()) {
        y += LINE;
        chart.text(LABELS - 14, y + 4, "end", row.name());
        if (row.ratio().isPresent()) {
          chart.bar(row, row.ratio().get(), y);
        }
      }
      y += 2 * LINE;
    }
    return chart.svg + "</svg>\n";
  }

  private static double x(double ratio) {
    return LABELS + DECADE * (Math.min(MOST, Math.max(LEAST, Math.log10(ratio))) - LEAST);
  }

  private void bar(Row row, Ratio ratio, int y) {
    double value = ratio.value();
    int point = value > Math.pow(10, MOST) ? 8 : value < Math.pow(10, LEAST) ? -8 : 0;
    add(
        "<path d='M%.1f %d H%.1f l%d 6 l%d 6 H%.1f z' fill='%s'/>",
        x(1), y - 6, x(value), point, -point, x(1), value < 1 ? "#d1495b" : "#00798c");
    double end = Math.max(x(1), x(value) + point);
    Optional<Ratio> other = row.unmemoisedRatio().filter(each -> !each.equals(ratio));
    if (other.isPresent()) {
      double x = x(other.get().value());
      add("<circle cx='%.1f' cy='%d' r='4' fill='white' stroke='#222'/>", x, y);
      end = Math.max(end, x + 4);
    }
    text(end + 6, y + 4, "start", ratio.text() + " (" + row.fastestPeer() + ")");
  }

  private void text(double x, int y, String anchor, String text) {
    add("<text x='%.1f' y='%d' text-anchor='%s'>%s</text>", x, y, anchor, escape(text));
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }

  @SuppressWarnings("AnnotateFormatMethod") // That annotation is not among the dependencies.
  private void add(String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
