package org.ddrs.generator.internal.front.read;

import org.ddrs.generator.internal.model.source.Span;

/** Integer arithmetic as written. */
public sealed interface Formula {
  Span span();

  /** Decimal digits. */
  record Literal(Span span) implements Formula {}

  /** A param, an index variable, or a parameter. */
  record Reference(Span span) implements Formula {}

  /** {@code -i}. */
  record Negation(Formula operand, Span span) implements Formula {}

  /** {@code i'}. */
  record Successor(Formula operand, Span span) implements Formula {}

  /** {@code i^*}. */
  record Complement(Formula operand, Span span) implements Formula {}

  /** An operation whose sign is one of {@code + - * / % ^}. */
  record Binary(char sign, Formula left, Formula right, Span span) implements Formula {}
}
