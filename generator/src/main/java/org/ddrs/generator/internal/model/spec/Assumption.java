package org.ddrs.generator.internal.model.spec;

import java.util.List;
import org.ddrs.generator.internal.model.source.Span;

/**
 * One property of an {@code assume} line, which is then not checked.
 *
 * @param property one of the {@link #PROPERTIES}
 */
public record Assumption(String property, Span span) {
  /** The properties, as a spec names them. */
  public static final List<String> PROPERTIES =
      List.of(
          "inhabited",
          "sound",
          "normal-forms",
          "distinct-values",
          "termination",
          "confluence",
          "ground-confluence",
          "complete");
}
