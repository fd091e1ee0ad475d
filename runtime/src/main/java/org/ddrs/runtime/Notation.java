package org.ddrs.runtime;

import java.util.List;

/**
 * How an operator is written. Not for applications.
 *
 * @param form the arrangement of symbol and operands
 * @param symbol the name or sign; empty for a numeral or a bare value
 * @param operands from left to right, the parameter position of each operand, or {@link #FIXED}
 * @param fixed the number that stands where {@code operands} has {@link #FIXED}
 * @param precedence how tightly a prefix, infix or postfix form binds
 */
public record Notation(
    Form form, String symbol, List<Integer> operands, int fixed, Precedence precedence) {
  /** In place of a parameter position: a number that is part of the notation, as in x :u 1. */
  public static final int FIXED = -1;

  /** The arrangements, shown with a term or value x and an index i. */
  public enum Form {
    /** {@code i}. */
    NUMERAL,
    /** {@code f(x, i)}, or with no operands {@code c}. */
    CALL,
    /** {@code -x}. */
    PREFIX,
    /** {@code i :c x}. */
    NUMBERED_PREFIX,
    /** {@code x + y}. */
    INFIX,
    /** {@code x!}. */
    POSTFIX,
    /** {@code x :d i}. */
    NUMBERED_POSTFIX,
    /** {@code x}, for a leaf that is written as the literal of its one value. */
    VALUE
  }

  /**
   * Tells whether a number in the text selects the operator, or its index.
   *
   * @return true for a numeral, and for a numbered form such as {@code x :d 7}
   */
  public boolean hasNumber() {
    return form == Form.NUMERAL || form == Form.NUMBERED_PREFIX || form == Form.NUMBERED_POSTFIX;
  }

  /**
   * Finds the number of a numeral or numbered form.
   *
   * @return the parameter position that it fills, or {@link #FIXED}
   */
  public int numberPosition() {
    return operands.get(form == Form.NUMBERED_POSTFIX ? 1 : 0);
  }
}
