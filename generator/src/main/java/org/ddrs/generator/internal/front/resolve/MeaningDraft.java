package org.ddrs.generator.internal.front.resolve;

import java.util.List;
import java.util.function.Function;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Denotation;

/** A parsed meaning, in which it is still open whether a division is exact. */
sealed interface MeaningDraft {
  Span span();

  /** Applies the function for this kind. A new kind is then a compile error in each caller. */
  <R> R match(Function<Leaf, R> leaf, Function<Node, R> node);

  /** A name or a literal. */
  record Leaf(Denotation value, Span span) implements MeaningDraft {
    @Override
    public <R> R match(Function<Leaf, R> leaf, Function<Node, R> node) {
      return leaf.apply(this);
    }
  }

  /** An operation, with as many operands as it takes. */
  record Node(Builtin builtin, List<MeaningDraft> operands, Span span) implements MeaningDraft {
    Node(Builtin builtin, Span span, MeaningDraft... operands) {
      this(builtin, List.of(operands), span);
    }

    @Override
    public <R> R match(Function<Leaf, R> leaf, Function<Node, R> node) {
      return node.apply(this);
    }
  }
}
