package org.ddrs.generator.internal.back.optimise;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.match.Position;
import org.ddrs.generator.internal.back.optimise.Value.OfRun.Operation;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Operator;

/** Reads the positions in the arguments of one operator. */
final class Access {
  private record Refinement(Position position, Operator constructor) {}

  /** A position that is so many operators down the run at another. */
  record InRun(Link link, Position head, int depth) {}

  private final Variant variant;
  private final Map<Position, Integer> places = new HashMap<>();
  private final List<Local> parameters;
  private final Runs runs;

  /** One local for each, on every path, so that a join can be called from all of them. */
  private final Map<Refinement, Local> refined = new HashMap<>();

  /** Takes locals that are laid out as {@link Parameters} does. */
  Access(Variant variant, List<Local> parameters, Runs runs) {
    this.variant = variant;
    int next = 0;
    for (Position position : variant.passed()) {
      places.put(position, next);
      next += variant.counted().containsKey(position) ? 2 : 1;
    }
    this.parameters = parameters;
    this.runs = runs;
  }

  Value at(Position position) {
    Operator unbuilt = variant.unbuilt().get(position);
    if (unbuilt != null) {
      return new Value.Construct(unbuilt, position.below(unbuilt).stream().map(this::at).toList());
    }
    Optional<Position> parent =
        position.parent().filter(above -> !variant.unbuilt().containsKey(above));
    if (variant.counted().containsKey(position)) {
      return below(inRun(position).orElseThrow(), Operation.DROP);
    }
    if (parent.isEmpty()) {
      return variant.matcher().operator().isWide()
          ? new Value.Element(parameters.get(0), position.place(), Type.of(position.parameter()))
          : parameter(position, 0);
    }
    Optional<Link> link = runs.link(position.owner());
    if (link.isEmpty()) {
      return new Value.Field(
          refined(parent.get(), position.owner()), position.owner(), position.place());
    }
    return inRun(position)
        .map(inside -> below(inside, Operation.DROP))
        .orElseGet(
            () ->
                new Value.Construct(
                    requireNonNull(link.get().constants().get(position.place())), List.of()));
  }

  private Local parameter(Position position, int offset) {
    return parameters.get(requireNonNull(places.get(position)) + offset);
  }

  /** Whether a run stands on the base of an argument that is counted. */
  boolean isCounted(Value.OfRun run) {
    return variant.counted().entrySet().stream()
        .anyMatch(
            each ->
                each.getValue().equals(run.link())
                    && parameter(each.getKey(), 0).equals(run.parts().get(1)));
  }

  /** A term that has the same root as the one at a position. */
  Value root(Position position) {
    return inRun(position)
        .map(inside -> below(inside, Operation.PEEK))
        .orElseGet(() -> at(position));
  }

  private Value below(InRun inside, Operation operation) {
    return ofRun(inside.link(), inside.head(), operation, new Value.Constant(inside.depth()));
  }

  /** An operation on the run that starts at a position. */
  Value ofRun(Link link, Position head, Operation operation, Value... more) {
    if (variant.counted().containsKey(head)) {
      Local base = parameter(head, 0);
      Local count = parameter(head, 1);
      if (more.length == 0) {
        return operation == Operation.COUNT ? count : base;
      }
      Value left =
          more[0].equals(new Value.Constant(0))
              ? count
              : new Value.Computed(Arithmetic.Operation.SUBTRACT, List.of(count, more[0]));
      return new Value.OfRun(link, Operation.EXTEND, List.of(left, base));
    }
    Local run = refined(head, link.operator());
    return new Value.OfRun(
        link, operation, Stream.concat(Stream.of(run), Stream.of(more)).toList());
  }

  Optional<InRun> inRun(Position position) {
    Link counted = variant.counted().get(position);
    if (counted != null) {
      return Optional.of(new InRun(counted, position, 0));
    }
    return runs.link(position.owner())
        .filter(link -> link.isSpine(position))
        .map(
            link -> {
              Position head = position;
              int depth = 0;
              for (; link.isSpine(head); depth++) {
                head = head.parent().orElseThrow();
              }
              return new InRun(link, head, depth);
            });
  }

  /** The term at a position, once its constructor is known. */
  Local refined(Position position, Operator constructor) {
    return refined.computeIfAbsent(
        new Refinement(position, constructor),
        key -> new Local(constructor.name(), new Type.OfConstructor(constructor)));
  }
}
