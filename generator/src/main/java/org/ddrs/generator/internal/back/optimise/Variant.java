package org.ddrs.generator.internal.back.optimise;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.match.Clause;
import org.ddrs.generator.internal.back.match.Expression;
import org.ddrs.generator.internal.back.match.Matcher;
import org.ddrs.generator.internal.back.match.Position;
import org.ddrs.generator.internal.model.spec.Operator;
import org.jspecify.annotations.Nullable;

/**
 * A way to call the rules of an operator that saves building terms which would only be taken apart.
 *
 * @param unbuilt the constructors at some positions, whose arguments are passed in their place
 * @param counted the arguments that are passed as a base, and the length of a run above that
 * @param recycled an argument that is fresh, and whose terms the result takes over
 * @param consumer an operator that is applied to the result, piece by piece as that arises
 */
record Variant(
    Matcher matcher,
    Map<Position, Operator> unbuilt,
    Map<Position, Link> counted,
    Optional<Recycling> recycled,
    Optional<Operator> consumer) {
  static Variant plain(Matcher matcher) {
    return new Variant(matcher, Map.of(), Map.of(), Optional.empty(), Optional.empty());
  }

  /** The same, with all arguments built. */
  Variant built() {
    return new Variant(matcher, Map.of(), Map.of(), Optional.empty(), consumer);
  }

  boolean isPlain() {
    return unbuilt.isEmpty() && counted.isEmpty() && recycled.isEmpty() && consumer.isEmpty();
  }

  /** The operator at the root of its calls. */
  Operator root() {
    return consumer.orElse(matcher.operator());
  }

  /** The positions of what is passed, and of what is not built, from left to right. */
  Stream<Position> positions() {
    return matcher.arguments().stream().flatMap(this::from);
  }

  private Stream<Position> from(Position position) {
    Operator root = unbuilt.get(position);
    return root == null
        ? Stream.of(position)
        : Stream.concat(Stream.of(position), position.below(root).stream().flatMap(this::from));
  }

  List<Position> passed() {
    return positions().filter(position -> !unbuilt.containsKey(position)).toList();
  }

  /** The operators below the root in its calls, in preorder. */
  List<Operator> inner() {
    Stream<Operator> arguments =
        positions()
            .flatMap(
                position ->
                    Stream.concat(
                        Stream.ofNullable(unbuilt.get(position)),
                        Stream.ofNullable(counted.get(position)).map(Link::operator)));
    return Stream.of(
            consumer.stream().map(outer -> matcher.operator()),
            recycled.stream().map(own -> own.hole().constructor()),
            arguments)
        .flatMap(each -> each)
        .toList();
  }

  /** The clauses whose left sides agree with what is not built. */
  Stream<Clause> clauses() {
    return matcher.clauses().stream()
        .filter(
            clause ->
                unbuilt.entrySet().stream()
                    .allMatch(
                        known -> {
                          Expression pattern = clause.patterns().get(known.getKey());
                          return pattern == null || pattern.calls(known.getValue());
                        }));
  }

  /** What it does, with a blank for what is passed: {@code plus(_, append(_, _))}. */
  String description() {
    String call = form(matcher.operator(), matcher.arguments());
    return recycled
        .map(
            own ->
                call
                    + ", reusing the terms of argument "
                    + (own.argument().place() + 1)
                    + ", which nothing else refers to.")
        .orElse(
            consumer.map(outer -> outer.name() + "(" + call + ")").orElse(call)
                + ", without building the inner terms.");
  }

  private String form(Operator operator, List<Position> arguments) {
    StringJoiner call = new StringJoiner(", ", operator.name() + "(", ")");
    for (Position position : arguments) {
      Operator root = unbuilt.get(position);
      Link link = counted.get(position);
      call.add(
          root != null
              ? form(root, position.below(root))
              : link != null ? link.operator().name() + "^_(_)" : "_");
    }
    return call.toString();
  }

  /** A matcher's tree can be too large to hash. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Variant that
        && matcher.operator().equals(that.matcher.operator())
        && unbuilt.equals(that.unbuilt)
        && counted.equals(that.counted)
        && recycled.equals(that.recycled)
        && consumer.equals(that.consumer);
  }

  @Override
  public int hashCode() {
    return Objects.hash(matcher.operator(), unbuilt, counted, recycled, consumer);
  }
}
