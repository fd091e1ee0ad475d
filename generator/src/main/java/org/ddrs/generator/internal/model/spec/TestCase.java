package org.ddrs.generator.internal.model.spec;

import org.ddrs.generator.internal.model.source.Span;

/**
 * A line under {@code tests}. Both terms are closed, and have no {@link Builtin} but {@linkplain
 * #isNumeral numerals}.
 *
 * @param expected is not rewritten, and so has no {@code fun}; it may call an extern for a value
 * @param text the line, with its white space made single
 */
public record TestCase(Term term, Term expected, String text, Span span) {
  /**
   * Whether an operator takes a {@code BigInteger} literal to its normal form in a sort of terms.
   */
  public static boolean isNumeral(Operator operator) {
    return operator.kind() == Builtin.COERCE && !operator.sort().isBuiltIn();
  }
}
