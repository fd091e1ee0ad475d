package org.ddrs.generator.internal.model.spec;

/** A parameter of an operator. */
public sealed interface Parameter {
  String name();

  /** Takes a term. */
  record Operand(String name, Sort sort) implements Parameter {}

  /** Selects one member of a family of operators. */
  record Index(String name, Range range) implements Parameter {}
}
