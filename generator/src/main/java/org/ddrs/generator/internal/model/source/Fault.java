package org.ddrs.generator.internal.model.source;

import org.jspecify.annotations.Nullable;

/** Abandons the construct at hand. Its stage catches this, reports it, and goes on to the next. */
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

  /** A failure that follows from a fault reported earlier, and so has no message of its own. */
  public static Fault consequence() {
    return new Fault(null);
  }

  public void reportTo(Diagnostics diagnostics) {
    if (diagnostic == null) {
      diagnostics.consequence();
    } else {
      diagnostics.error(diagnostic.span(), diagnostic.message());
    }
  }
}
