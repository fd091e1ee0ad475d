package org.ddrs.generator.internal.spec;

import org.ddrs.generator.internal.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A set of terms.
 *
 * @param span the name in its declaration
 */
public record Sort(String name, String comment, Span span) {
  /** A signature has one sort of each name, and a span hashes differently on every run. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sort sort && name.equals(sort.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
