package org.ddrs.generator.internal.front.read;

import java.util.List;
import org.ddrs.generator.internal.model.source.Span;

/** A term as it stands in the text: at least one item, not yet grouped by precedence. */
public record Phrase(List<Item> items) {
  public Span span() {
    return items.get(0).span().to(items.get(items.size() - 1).span());
  }
}
