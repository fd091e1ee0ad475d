package org.ddrs.generator.internal.explain.report;

import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.proof.properties.Outcome;

/**
 * A property, and what was found out about it.
 *
 * @param meaning a sentence that states it
 * @param isRequired whether a datatype needs it
 */
public record Claim(
    String name, String meaning, boolean isRequired, Outcome outcome, List<String> argument) {
  /** Whether it is needed, and does not hold. */
  public boolean fails() {
    return isRequired && outcome.status() == Outcome.Status.REFUTED;
  }

  boolean blames(Span scheme) {
    return fails()
        && outcome.findings().stream()
            .anyMatch(finding -> finding.span().equals(Optional.of(scheme)));
  }
}
