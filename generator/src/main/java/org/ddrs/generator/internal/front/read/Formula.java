package org.ddrs.generator.internal.front.read;

import java.util.List;
import org.ddrs.generator.internal.model.source.Span;

/** Integer arithmetic as written. A number or a name has no operands, and is its span's text. */
public record Formula(Kind kind, List<Formula> operands, Span span) {
  /** What is at the root. */
  public enum Kind {
    NUMBER,
    /** A param, an index variable, or a parameter. */
    NAME,
    /** {@code -i}. */
    NEGATION,
    /** {@code i'}, which is {@code i + 1}. */
    SUCCESSOR,
    /** {@code i^*}, which is {@code radix - i}. */
    COMPLEMENT,
    SUM,
    DIFFERENCE,
    PRODUCT,
    QUOTIENT,
    REMAINDER,
    POWER
  }

  public Formula(Kind kind, Span span, Formula... operands) {
    this(kind, List.of(operands), span);
  }
}
