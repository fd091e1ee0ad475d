package org.ddrs.generator.internal.model.source;

import org.jspecify.annotations.Nullable;

/** An error in the input. The stage catches it, reports it, and goes on to the next construct. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Diagnostic diagnostic;

  public Fault(Span span, String message) {
    this(new Diagnostic(span, message));
  }

  private Fault(@Nullable Diagnostic diagnostic) {
    super(null, null, false, false);
    this.diagnostic = diagnostic;
  }

  /** A cascading error: an earlier fault has caused it, so it has no message of its own. */
  public static Fault consequence() {
    return new Fault(null);
  }

  public void reportTo(Diagnostics diagnostics) {
    if (diagnostic == null) {
      diagnostics.consequence();
    } else {
      diagnostics.error(diagnostic);
    }
  }
}
