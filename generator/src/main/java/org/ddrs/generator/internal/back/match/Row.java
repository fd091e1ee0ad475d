package org.ddrs.generator.internal.back.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.match.Constraint.Known;
import org.ddrs.generator.internal.back.match.Constraint.Risk;

/**
 * A clause, by its number, and the constraints that are still open. They stand in the order in
 * which the rule is tried, with outer positions first.
 */
record Row(int clause, List<Constraint> open) {
  private static final List<Constraint> FAILED = List.of(Known.FAILS);

  List<Constraint.At> constraintsAt(Position position) {
    return onPositions(open).filter(each -> each.position() == position).toList();
  }

  Stream<Position> needed() {
    return onPositions(open).map(Constraint.At::position);
  }

  private static Stream<Constraint.At> onPositions(List<Constraint> constraints) {
    return constraints.stream()
        .mapMulti(
            (each, found) -> {
              if (each instanceof Constraint.At at) {
                found.accept(at);
              } else if (each instanceof Constraint.Not not) {
                onPositions(not.constraints()).forEach(found);
              }
            });
  }

  /** The constraints from the one that comes next on, which may be inside a negation. */
  List<Constraint> next() {
    List<Constraint> next = open;
    while (next.get(0) instanceof Constraint.Not not) {
      next = not.constraints();
    }
    return next;
  }

  /** The positions that this row needs next and that can be reached: their parents are known. */
  List<Position> inspectable() {
    List<Position> needed =
        next().stream()
            .takeWhile(Constraint.At.class::isInstance)
            .map(each -> ((Constraint.At) each).position())
            .toList();
    Set<Position> unknown = Set.copyOf(needed);
    return needed.stream().filter(p -> p.parent().filter(unknown::contains).isEmpty()).toList();
  }

  /**
   * The position to test next: the one that the most rows need, counted from the top with no gap.
   */
  static Position mostNeeded(List<Row> rows) {
    List<Position> best = rows.get(0).inspectable();
    for (int i = 1; i < rows.size() && best.size() > 1; i++) {
      Set<Position> needed = rows.get(i).needed().collect(Collectors.toSet());
      List<Position> still = best.stream().filter(needed::contains).toList();
      if (still.isEmpty()) {
        break;
      }
      best = still;
    }
    return best.get(0);
  }

  /** What is left after a test of a position, given which constraints on it have held. */
  Optional<Row> after(Position position, Predicate<Constraint.At> holds) {
    return after(
        each ->
            each instanceof Constraint.At at && at.position() == position
                ? Known.of(holds.test(at))
                : each);
  }

  /**
   * What is left once some constraints have become {@link Known}. A row that is bound to fail stays
   * for as long as it has something to evaluate first that may throw.
   */
  Optional<Row> after(UnaryOperator<Constraint> outcome) {
    List<Constraint> rest = simplify(open, outcome, Risk.THROWS);
    return rest.equals(FAILED) ? Optional.empty() : Optional.of(new Row(clause, rest));
  }

  /** Takes the least risk for which a constraint is tested though a later one is known to fail. */
  private static List<Constraint> simplify(
      List<Constraint> constraints, UnaryOperator<Constraint> outcome, Risk matters) {
    List<Constraint> rest = new ArrayList<>();
    for (Constraint each : constraints) {
      Constraint now =
          each instanceof Constraint.Not not ? negate(not, outcome) : outcome.apply(each);
      if (now == Known.UNDEFINED && matters == Risk.UNDEFINED) {
        rest.add(now);
        break;
      }
      if (now == Known.FAILS || now == Known.UNDEFINED) {
        while (!rest.isEmpty() && rest.get(rest.size() - 1).risk().compareTo(matters) < 0) {
          rest.remove(rest.size() - 1);
        }
        rest.add(Known.FAILS);
        break;
      }
      if (now != Known.HOLDS) {
        rest.add(now);
      }
    }
    return rest;
  }

  private static Constraint negate(Constraint.Not not, UnaryOperator<Constraint> outcome) {
    List<Constraint> rest = simplify(not.constraints(), outcome, Risk.UNDEFINED);
    if (rest.isEmpty()) {
      return Known.FAILS;
    }
    if (rest.get(0) instanceof Known known) {
      return known == Known.FAILS ? Known.HOLDS : known;
    }
    return new Constraint.Not(rest);
  }
}
