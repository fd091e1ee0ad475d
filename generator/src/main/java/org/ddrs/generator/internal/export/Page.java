package org.ddrs.generator.internal.export;

import java.util.regex.Pattern;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Spec;

/** The lines of a file that is being written. */
final class Page {
  private static final Pattern BLANK_LINE = Pattern.compile("\\n\\h*\\n");

  private final StringBuilder text = new StringBuilder();

  /** The sentence that says where an export comes from. It is safe in any format's comment. */
  static String origin(Spec spec) {
    return spec.name().replaceAll("[^\\p{L}\\d_.'-]", "_") + ", exported by ddrs.";
  }

  /** The tag of a rule as a comment at the end of its line, after the mark that starts one. */
  static String tag(Rule rule, String mark) {
    return rule.tag().map(tag -> "  " + mark + " [" + tag + "]").orElse("");
  }

  /**
   * Whether the file has a blank line between two schemes, or they are of different files or kinds
   * of block.
   */
  static boolean areApart(Scheme first, Scheme second) {
    Span a = first.span();
    Span b = second.span();
    return !a.file().equals(b.file())
        || first.isOrdered() != second.isOrdered()
        || (a.end() <= b.start()
            && BLANK_LINE.matcher(a.file().plain()).region(a.end(), b.start()).find());
  }

  /** The line that starts the block of a scheme. */
  static String heading(Scheme scheme) {
    return scheme.isOrdered() ? "rules in order" : "rules";
  }

  Page line(String line) {
    text.append(line).append('\n');
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
