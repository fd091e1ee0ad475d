package org.ddrs.generator.internal.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ddrs.generator.internal.source.Span;

/**
 * One line of a table of rules. A line with no index variables is a scheme with one instance.
 *
 * @param tag as printed, without its brackets
 * @param text the line, with its white space made single
 */
public record Scheme(
    Optional<String> tag,
    List<String> indexVariables,
    Template left,
    Template right,
    List<Condition<Template>> conditions,
    String text,
    String comment,
    Span span) {

  /**
   * The tag of an instance. Values replace the index variables among the parts after a dot, and
   * follow at the end for the variables that the tag does not name.
   */
  public Optional<String> tag(Map<String, Integer> indices) {
    return tag.map(
        printed -> {
          List<String> parts = new ArrayList<>(List.of(printed.split("\\.", -1)));
          List<String> suffixes = parts.subList(1, parts.size());
          indexVariables.stream().filter(name -> !suffixes.contains(name)).forEach(suffixes::add);
          suffixes.replaceAll(part -> Objects.toString(indices.get(part), part));
          return String.join(".", parts);
        });
  }
}
