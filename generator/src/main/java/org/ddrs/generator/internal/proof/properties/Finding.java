package org.ddrs.generator.internal.proof.properties;

import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.analysis.value.Meanings;
import org.ddrs.generator.internal.model.source.Span;

/**
 * A witness, or the reason why there is no verdict.
 *
 * @param span where to look, if there is one place
 * @param details lines that go under the message
 * @param cause if two findings have the same one, a build shows only the first
 */
public record Finding(
    Optional<Span> span, String message, List<String> details, Optional<String> cause) {
  static Finding of(String message) {
    return new Finding(Optional.empty(), message, List.of(), Optional.empty());
  }

  static Finding at(Span span, String message) {
    return new Finding(Optional.of(span), message, List.of(), Optional.empty());
  }

  /** Points at the first of some operators or literals that have no meaning. */
  static Finding lacking(List<Meanings.Lack> lacks, String consequence) {
    return at(
        lacks.get(0).span(),
        Phrases.list(lacks.stream().map(Meanings.Lack::name).toList())
            + (lacks.size() == 1 ? " has" : " have")
            + " no meaning, "
            + consequence);
  }

  Finding with(List<String> lines) {
    return new Finding(span, message, lines, cause);
  }

  Finding because(String shared) {
    return new Finding(span, message, details, Optional.of(shared));
  }
}
