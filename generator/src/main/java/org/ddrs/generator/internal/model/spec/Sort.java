package org.ddrs.generator.internal.model.spec;

import java.util.Optional;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.runtime.LiteralType;
import org.jspecify.annotations.Nullable;

/**
 * A set of terms.
 *
 * @param span the name in its declaration
 * @param literals the Java type that it is, if it is built in; its terms are then the literals
 */
public record Sort(String name, String comment, Span span, Optional<LiteralType> literals) {
  public Sort(String name, String comment, Span span) {
    this(name, comment, span, Optional.empty());
  }

  /** A built-in sort, with the place of its first use. */
  public static Sort of(LiteralType type, Span use) {
    return new Sort(type.toString(), "", use, Optional.of(type));
  }

  public boolean isBuiltIn() {
    return literals.isPresent();
  }

  public boolean is(LiteralType type) {
    return literals.equals(Optional.of(type));
  }

  /**
   * By name only: a signature has one sort of each name, and the hash of a span differs between
   * runs.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sort sort && name.equals(sort.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
