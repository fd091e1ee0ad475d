package org.ddrs.generator.internal.back.optimise;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.match.Expression;
import org.ddrs.generator.internal.back.match.Matcher;
import org.ddrs.generator.internal.back.match.Position;

/** Makes the parameters of a variant, and names them after the variables of its rules. */
final class Parameters {
  private final Variant variant;
  private final Matcher matcher;

  private Parameters(Variant variant) {
    this.variant = variant;
    this.matcher = variant.matcher();
  }

  /**
   * One for each position that is passed, or a base and a count; for a wide operator, one array.
   */
  static List<Local> of(Variant variant) {
    return variant.matcher().operator().isWide()
        ? List.of(new Local("arguments", Type.ARRAY))
        : variant.passed().stream().flatMap(new Parameters(variant)::at).toList();
  }

  private Stream<Local> at(Position passed) {
    String name = name(passed);
    Type type = Type.of(passed.parameter());
    return variant.counted().containsKey(passed)
        ? Stream.of(new Local(name + "Base", type), new Local(name + "Count", Type.INDEX))
        : Stream.of(new Local(name, type));
  }

  /** A rule's variable if no rule uses it for anything else, so that the rules keep their names. */
  private String name(Position argument) {
    Expression here = new Expression.At(argument);
    Stream<String> candidates =
        matcher.clauses().stream()
            .flatMap(clause -> clause.variables().entrySet().stream())
            .filter(variable -> variable.getValue().equals(here))
            .map(Map.Entry::getKey);
    return Stream.concat(candidates.distinct(), Stream.of(argument.parameter().name()))
        .filter(
            name ->
                matcher.clauses().stream()
                    .allMatch(clause -> clause.variables().getOrDefault(name, here).equals(here)))
        .findFirst()
        .orElse(
            argument.parent().isPresent()
                ? argument.parameter().name()
                : matcher.arguments().size() == 1 ? "arg" : "arg" + (argument.place() + 1));
  }
}
