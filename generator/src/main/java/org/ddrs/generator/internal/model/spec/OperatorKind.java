package org.ddrs.generator.internal.model.spec;

import org.ddrs.generator.internal.model.source.Span;

/** What gives the calls of an operator their results. */
public sealed interface OperatorKind
    permits OperatorKind.Ruled, OperatorKind.Extern, Builtin, Access {
  /** The rules of the spec do. The kinds differ in what a call is that no rule matches. */
  enum Ruled implements OperatorKind {
    /** Such a call is a normal form. */
    OP,
    /** Such a call is a fault of the spec, which the property {@code complete} looks for. */
    FUN,
    /** Such a call is a fault of the caller. */
    PARTIAL_FUN
  }

  /**
   * A static Java method does, which takes and gives values.
   *
   * @param className as Java source names it, with a dot before a nested class
   * @param span the class and the method in the declaration
   */
  record Extern(String className, String method, Span span) implements OperatorKind {}
}
