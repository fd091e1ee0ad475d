package org.ddrs.runtime;

/**
 * How tightly a prefix, infix or postfix symbol binds. Not for applications.
 *
 * @param level higher binds tighter; negative if the spec states none
 * @param associativity how symbols of one level group
 */
public record Precedence(int level, Associativity associativity) {
  /** Postfix forms, and infix symbols that start with a caret. */
  public static final Precedence TIGHTEST = new Precedence(2000, Associativity.LEFT);

  /** Prefix forms. */
  public static final Precedence PREFIX = new Precedence(1000, Associativity.LEFT);

  /** Multiplication. */
  public static final Precedence PRODUCT = new Precedence(7, Associativity.LEFT);

  /** Addition and subtraction. */
  public static final Precedence SUM = new Precedence(6, Associativity.LEFT);

  /** Binds less tightly than prefix forms, and needs brackets beside any other infix symbol. */
  public static final Precedence UNSTATED = new Precedence(-1, Associativity.NONE);

  /** The side that takes the middle operand of {@code a op b op c}. */
  public enum Associativity {
    /** The left operator takes it. */
    LEFT,
    /** The right operator takes it. */
    RIGHT,
    /** Neither does: brackets are needed. */
    NONE
  }

  /**
   * Decides which takes the operand between this operator and the next.
   *
   * @param next the precedence of the operator to the right
   * @return the side that takes it
   */
  public Associativity before(Precedence next) {
    if (Math.min(level, next.level) < 0 && Math.max(level, next.level) < PREFIX.level) {
      return Associativity.NONE;
    }
    if (level != next.level) {
      return level > next.level ? Associativity.LEFT : Associativity.RIGHT;
    }
    return associativity == next.associativity ? associativity : Associativity.NONE;
  }
}
