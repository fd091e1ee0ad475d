package org.ddrs.samples.sql;

import java.util.List;

/** What follows {@code WHERE}. It is true, false or unknown. */
public sealed interface Condition {
  /** The constants. */
  enum Truth implements Condition {
    /** {@code FALSE}. */
    FALSE,
    /** {@code UNKNOWN}, which a comparison with {@code NULL} gives. */
    UNKNOWN,
    /** {@code TRUE}. */
    TRUE
  }

  /**
   * {@code NOT operand}.
   *
   * @param operand what is negated
   */
  record Not(Condition operand) implements Condition {}

  /**
   * {@code a AND b AND ...}.
   *
   * @param parts any number of conditions
   */
  record And(List<Condition> parts) implements Condition {
    /**
     * Copies the list.
     *
     * @param parts any number of conditions
     */
    public And {
      parts = List.copyOf(parts);
    }
  }

  /**
   * {@code a OR b OR ...}.
   *
   * @param parts any number of conditions
   */
  record Or(List<Condition> parts) implements Condition {
    /**
     * Copies the list.
     *
     * @param parts any number of conditions
     */
    public Or {
      parts = List.copyOf(parts);
    }
  }

  /**
   * {@code left = right}.
   *
   * @param left an operand
   * @param right another
   */
  record Equal(Operand left, Operand right) implements Condition {}

  /**
   * {@code left < right}.
   *
   * @param left an operand
   * @param right another
   */
  record Less(Operand left, Operand right) implements Condition {}

  /**
   * {@code value IN (a, b, ...)}.
   *
   * @param value what is looked for
   * @param choices where
   */
  record In(Operand value, List<Operand> choices) implements Condition {
    /**
     * Copies the list.
     *
     * @param value what is looked for
     * @param choices where
     */
    public In {
      choices = List.copyOf(choices);
    }
  }
}
