package org.ddrs.generator;

import java.util.Locale;

/** What is known of a {@link Property}. */
public enum Verdict {
  /** It holds. */
  PROVED,
  /** It fails, and the evidence has a witness. */
  REFUTED,
  /** No method settled it, and the evidence says why. */
  UNKNOWN,
  /** The spec lacks what the property is about, such as meanings or declared normal forms. */
  NOT_APPLICABLE,
  /** The spec has an {@code assume} line for it, so it was not checked. */
  ASSUMED;

  /** Its name in messages, such as {@code not-applicable}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
