package org.ddrs.generator.internal.model.spec;

import java.util.List;
import org.ddrs.generator.internal.model.source.Span;

/** What stands at the root of a term that is not a variable. */
public sealed interface FunctionSymbol permits Symbol, Term.Literal {
  /** Differs from that of every other symbol: {@code plus}, {@code digit[3]}, {@code 3L}. */
  String id();

  /** How a reader sees it, when it is written as a call or a constant. */
  String text();

  /** The sort of its terms. */
  Sort sort();

  List<Sort> operandSorts();

  /** The number of its operands. */
  int arity();

  /**
   * Whether it is the root {@code f#} of a dependency pair, and so occurs below no other symbol.
   */
  default boolean isMarked() {
    return false;
  }

  /** Where a message about it points. */
  Span span();

  /** The term with this root. It takes one operand for each of the {@link #operandSorts}. */
  Term.Rooted apply(List<Term> operands);
}
