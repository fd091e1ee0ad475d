package org.ddrs.generator.internal.model.spec;

import java.util.Locale;

/** An equation that an operator obeys with no rule for it. */
public enum Law {
  /** {@code f(f(x, y), z) = f(x, f(y, z))}. */
  ASSOCIATIVE,
  /** {@code f(x, y) = f(y, x)}. */
  COMMUTATIVE,
  /** {@code f(x, x) = x}. It drops repeats from a chain; no pattern is matched by adding any. */
  IDEMPOTENT;

  /** The word that declares it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
