package org.ddrs.generator.internal.export;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.model.spec.ListOperator;
import org.ddrs.generator.internal.model.spec.Term;

/** A printed term, and the range of that text which one subterm occupies. */
public record Marked(String term, int start, int end) {
  /** A name that no spec has. */
  private static final String HOLE = "x\0";

  /**
   * Locates a subterm, by printing the term once more with a variable in its place.
   *
   * @param around gives the whole term, with something in the place of the subterm
   */
  public static Marked of(Term subterm, UnaryOperator<Term> around, Function<Term, String> print) {
    String whole = print.apply(around.apply(subterm));
    String own = print.apply(subterm);
    Term hole = new Term.Variable(HOLE, subterm.sort());
    String holed = print.apply(around.apply(hole));
    String name = print.apply(hole);
    int place = holed.indexOf(name);
    String after = holed.substring(place + name.length());
    if (ListOperator.of(subterm).isPresent()
        && (after.startsWith("...") || after.startsWith("…"))) {
      return merged(whole, holed.substring(0, place), after.replaceFirst("\\.{3}|…", ""));
    }
    int start = whole.indexOf(own, place);
    return new Marked(whole, start, start + own.length());
  }

  /** A list as a segment. At the end of another it shows only its items, and may have none. */
  private static Marked merged(String whole, String before, String after) {
    int end = whole.length() - after.length();
    return new Marked(whole, Math.min(before.length(), end), end);
  }

  /** The line that goes under the term. */
  public String carets() {
    return " ".repeat(term.codePointCount(0, start)) + "^".repeat(term.codePointCount(start, end));
  }

  /** The term, with the marked part changed. */
  String replace(UnaryOperator<String> change) {
    return term.substring(0, start)
        + change.apply(term.substring(start, end))
        + term.substring(end);
  }
}
