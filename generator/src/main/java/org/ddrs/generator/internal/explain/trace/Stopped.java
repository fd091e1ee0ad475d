package org.ddrs.generator.internal.explain.trace;

/** A reduction was given up, at a limit or an interrupt. The message says which, for users. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Stopped(String reason) {
    super(reason, null, false, false);
  }

  static void ifInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new Stopped("stopped by an interrupt");
    }
  }
}
