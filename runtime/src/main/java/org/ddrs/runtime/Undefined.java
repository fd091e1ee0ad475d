package org.ddrs.runtime;

/**
 * Says that an operation has no value. It is caught by the rule that has the operation, and so
 * needs no stack trace. Not for applications.
 */
public final class Undefined extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Has no state that a throw could change. The JIT can turn throwing it into a jump. */
  @SuppressWarnings("StaticAssignmentOfThrowable")
  private static final Undefined OVERFLOW = new Undefined("overflows");

  Undefined(String reason) {
    super(reason, null, false, false);
  }

  static Undefined overflows() {
    return OVERFLOW;
  }

  static Undefined dividesByZero() {
    return new Undefined("divides by zero");
  }

  static Undefined negativeExponent() {
    return new Undefined("has a negative exponent");
  }

  static Undefined negativeCount() {
    return new Undefined("has a negative count");
  }

  static Undefined notANumber() {
    return new Undefined("is not a number");
  }

  /**
   * Makes what the rule of a function throws.
   *
   * @param rule its tag or its text
   * @return an exception that names the rule and the cause
   */
  public ArithmeticException inRule(String rule) {
    return new ArithmeticException(
        Message.of("a computation in the rule ", rule, " ", getMessage()));
  }
}
