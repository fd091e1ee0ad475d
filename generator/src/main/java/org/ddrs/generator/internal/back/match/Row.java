package org.ddrs.generator.internal.back.match;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A clause, by its number, and the constraints that are still open, outer positions first. */
record Row(int clause, List<Constraint> open) {
  Optional<Constraint> constraintAt(Position position) {
    return open.stream()
        .filter(each -> positionOf(each).filter(position::equals).isPresent())
        .findFirst();
  }

  Stream<Position> needed() {
    return open.stream().flatMap(constraint -> positionOf(constraint).stream());
  }

  /** The positions that this row needs and that can be reached: their parents are known. */
  List<Position> inspectable() {
    List<Position> needed = needed().toList();
    Set<Position> unknown = Set.copyOf(needed);
    return needed.stream().filter(p -> p.parent().filter(unknown::contains).isEmpty()).toList();
  }

  Row without(Constraint met) {
    return open.contains(met)
        ? new Row(clause, open.stream().filter(constraint -> !constraint.equals(met)).toList())
        : this;
  }

  private static Optional<Position> positionOf(Constraint constraint) {
    return constraint instanceof Constraint.At at ? Optional.of(at.position()) : Optional.empty();
  }
}
