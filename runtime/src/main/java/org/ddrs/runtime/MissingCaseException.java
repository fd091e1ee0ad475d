package org.ddrs.runtime;

/** Thrown when no rule of a {@code fun} applies to a call. The message shows that call. */
public final class MissingCaseException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private MissingCaseException(String call) {
    super(Message.of("no rule applies to ", call));
  }

  /**
   * Makes the exception for a call. Not for applications.
   *
   * @param function what was called
   * @param arguments in declared order
   * @return the exception
   */
  public static MissingCaseException of(OperatorSyntax function, Object... arguments) {
    return new MissingCaseException(Excerpt.of(new Call(function, arguments)));
  }
}
