package org.ddrs.generator.internal.back.match;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A clause, by its number, and the demands that are still open, outer positions first. */
record Row(int clause, List<Demand> open) {
  Optional<Demand> demandAt(Position position) {
    return open.stream()
        .filter(d -> positionOf(d).filter(position::equals).isPresent())
        .findFirst();
  }

  Stream<Position> needed() {
    return open.stream().flatMap(demand -> positionOf(demand).stream());
  }

  /** The positions that this row needs and that can be reached: their parents are known. */
  List<Position> inspectable() {
    List<Position> needed = needed().toList();
    Set<Position> unknown = Set.copyOf(needed);
    return needed.stream().filter(p -> p.parent().filter(unknown::contains).isEmpty()).toList();
  }

  Row without(Demand met) {
    return open.contains(met)
        ? new Row(clause, open.stream().filter(demand -> !demand.equals(met)).toList())
        : this;
  }

  private static Optional<Position> positionOf(Demand demand) {
    if (demand instanceof Demand.Root root) {
      return Optional.of(root.position());
    }
    return demand instanceof Demand.Within within
        ? Optional.of(within.position())
        : Optional.empty();
  }
}
