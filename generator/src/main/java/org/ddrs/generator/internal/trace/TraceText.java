package org.ddrs.generator.internal.trace;

import org.ddrs.generator.internal.export.Printer;
import org.ddrs.generator.internal.source.Effort;
import org.ddrs.generator.internal.spec.Term;

/**
 * Prints the terms of a reduction, and finds the redex in one.
 *
 * @param isCompact whether a comma has no space after it, as in a REC file, where no name has one
 */
public record TraceText(boolean isCompact) {
  /** A term can share its parts, and so be far too large to print after a few steps. */
  private static final int LARGEST_TERM = 100_000;

  /** A name that no spec has. */
  private static final String HOLE = "x\0";

  /** A term, and the part of its text that is a redex. */
  public record Marked(String term, int start, int end) {
    /** The line that goes under the term. */
    public String carets() {
      return " ".repeat(term.codePointCount(0, start))
          + "^".repeat(term.codePointCount(start, end));
    }
  }

  /** Stops at a term that is too large. */
  public String print(Term term) {
    if (!Effort.unlimited().completes(LARGEST_TERM, term::size)) {
      throw new Stopped(
          "stopped at a term of over " + LARGEST_TERM + " symbols, too large to print");
    }
    String text = Printer.print(term);
    return isCompact ? text.replace(" ", "") : text;
  }

  /** The redex starts where a variable in its place would, or else after a bracket or a space. */
  public Marked mark(Redex redex) {
    String whole = print(redex.source());
    String own = print(redex.subterm());
    Term hole = new Term.Variable(HOLE, redex.subterm().sort());
    int start = whole.indexOf(own, print(redex.around().apply(hole)).indexOf(HOLE));
    return new Marked(whole, start, start + own.length());
  }
}
