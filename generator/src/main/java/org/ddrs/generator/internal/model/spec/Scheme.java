package org.ddrs.generator.internal.model.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Span;

/**
 * One line of a table of rules. A line with no index variables is a scheme with one instance. A
 * line with {@code for f in min, max} is a scheme for each of those operators, all with its span.
 *
 * @param tag as printed, without its brackets
 * @param text the line, with its white space made single
 * @param isOrdered whether it stands under {@code rules in order}
 */
public record Scheme(
    Optional<String> tag,
    List<Loop> loops,
    Template left,
    Template right,
    List<Condition<Template>> conditions,
    String text,
    String comment,
    Span span,
    boolean isOrdered) {
  /** The range of an index variable, which may depend on the earlier ones. */
  public record Loop(String variable, Arithmetic low, Arithmetic high) {}

  /** The ways through its right side. The conditions of each start with those of the scheme. */
  public List<Branch> branches() {
    return Branch.of(right).stream().map(branch -> branch.after(conditions)).toList();
  }

  /** The name at every occurrence of a variable of terms. */
  public Stream<String> variables() {
    return Stream.concat(Stream.of(left, right), conditions.stream().flatMap(Condition::sides))
        .flatMap(side -> side.variables().stream());
  }

  public List<String> indexVariables() {
    return loops.stream().map(Loop::variable).toList();
  }

  /**
   * The tag of an instance. With {@code i = 3} and {@code j = 5}, the tag {@code d9.i} gives {@code
   * d9.3.5}: each index variable after a dot becomes its value, and the values of the others
   * follow.
   */
  public Optional<String> tag(Map<String, Integer> indices) {
    Map<String, Object> values = new LinkedHashMap<>();
    indexVariables().forEach(name -> values.put(name, Objects.toString(indices.get(name), name)));
    return tag.map(printed -> tag(printed, values));
  }

  /** The same for any variables, in their order. */
  public static String tag(String printed, Map<String, ?> values) {
    List<String> parts = new ArrayList<>(List.of(printed.split("\\.", -1)));
    List<String> suffixes = parts.subList(1, parts.size());
    values.keySet().stream().filter(name -> !suffixes.contains(name)).forEach(suffixes::add);
    suffixes.replaceAll(part -> Objects.toString(values.get(part), part));
    return String.join(".", parts);
  }
}
