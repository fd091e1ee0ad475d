package org.ddrs.generator.internal.front.foreign;

import java.util.List;
import java.util.function.Consumer;
import org.ddrs.generator.internal.model.source.Span;

/** A term as the foreign formats have it: a name with arguments, not yet looked up. */
record Call(Atom head, List<Call> arguments, Span span) {
  /** Whether it has no brackets, not even empty ones, and so may be a variable. */
  boolean isBare() {
    return span.equals(head.span());
  }

  /** Visits this call and all inside it, in preorder. */
  void forEach(Consumer<Call> visitor) {
    visitor.accept(this);
    arguments.forEach(argument -> argument.forEach(visitor));
  }
}
