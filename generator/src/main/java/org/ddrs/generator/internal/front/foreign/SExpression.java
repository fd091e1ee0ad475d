package org.ddrs.generator.internal.front.foreign;

import java.util.List;
import org.ddrs.generator.internal.model.source.Span;

/** A piece of an ARI file. */
public sealed interface SExpression permits Atom, SExpression.Group {
  Span span();

  /** What stands between its brackets. An atom has nothing. */
  List<SExpression> items();

  /** A list in brackets. */
  record Group(List<SExpression> items, Span span) implements SExpression {}
}
