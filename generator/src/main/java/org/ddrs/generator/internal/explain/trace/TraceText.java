package org.ddrs.generator.internal.explain.trace;

import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.export.Marked;
import org.ddrs.generator.internal.export.Printer;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Prints the terms of a reduction, and finds the redex in one.
 *
 * @param spacing adapts a printed term to the format of its spec
 */
public record TraceText(UnaryOperator<String> spacing) {
  /** A term can share its parts, and so be far too large to print after a few steps. */
  private static final int LARGEST_TERM = 100_000;

  /** Stops at a term that is too large. */
  public String print(Term term) {
    if (term.size() > LARGEST_TERM) {
      throw new Stopped(
          "stopped at a term of over " + LARGEST_TERM + " symbols, too large to print");
    }
    return spacing.apply(Printer.print(term));
  }

  public Marked mark(Redex redex) {
    return Marked.of(redex.subterm(), redex.around(), this::print);
  }
}
