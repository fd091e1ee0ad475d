package org.ddrs.generator;

import java.util.Locale;

/** Which redex a {@link Tracer} rewrites next. */
public enum Strategy {
  /** The leftmost that has no other inside it, as generated code does. */
  INNERMOST,
  /** The leftmost that lies inside no other. */
  OUTERMOST;

  /** Its name in a call, such as {@code innermost}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
