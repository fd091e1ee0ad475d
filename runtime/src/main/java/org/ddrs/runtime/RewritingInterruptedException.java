package org.ddrs.runtime;

/**
 * Thrown by metered code when its thread is interrupted. The thread's interrupt status stays set.
 */
public final class RewritingInterruptedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  RewritingInterruptedException() {
    super("stopped by an interrupt");
  }
}
