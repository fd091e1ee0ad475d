package org.ddrs.generator.internal.read;

import java.util.List;
import org.ddrs.generator.internal.source.Span;

/** A piece of an ARI file. */
public sealed interface SExpression {
  Span span();

  /** A name, without the bars that may quote it. */
  record Atom(String name, Span span) implements SExpression {}

  /** What stands between a pair of brackets. */
  record Group(List<SExpression> items, Span span) implements SExpression {}
}
