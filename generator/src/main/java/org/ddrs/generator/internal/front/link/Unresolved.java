package org.ddrs.generator.internal.front.link;

import org.ddrs.generator.internal.model.source.Diagnostic;
import org.ddrs.generator.internal.model.source.Span;

/** A declaration cannot be judged, since a class that it needs is not at hand. */
final class Unresolved extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  Unresolved(Span span, String message) {
    super(null, null, false, false);
    this.diagnostic = new Diagnostic(span, message);
  }

  Diagnostic diagnostic() {
    return diagnostic;
  }
}
