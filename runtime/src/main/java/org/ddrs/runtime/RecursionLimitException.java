package org.ddrs.runtime;

/**
 * Thrown when rewriting overflows even the large stack that it is given after the caller's. Either
 * the rules do not terminate, or the system property {@code ddrs.stack.megabytes} must be raised.
 */
public final class RecursionLimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  RecursionLimitException(long megabytes) {
    super(
        "rewriting overflowed a stack of "
            + megabytes
            + " MB; if the rules do terminate, raise the system property "
            + DeepStack.SIZE_PROPERTY);
  }
}
