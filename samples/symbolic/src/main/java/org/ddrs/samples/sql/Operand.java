package org.ddrs.samples.sql;

/** What a condition compares. */
public sealed interface Operand {
  /**
   * The value of a column.
   *
   * @param name that of the column
   */
  record Column(String name) implements Operand {}

  /**
   * A constant.
   *
   * @param value its value
   */
  record Literal(long value) implements Operand {}

  /** The constant that stands for no value. */
  enum Null implements Operand {
    /** {@code NULL}. */
    NULL
  }
}
