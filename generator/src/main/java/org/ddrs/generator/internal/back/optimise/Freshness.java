package org.ddrs.generator.internal.back.optimise;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.match.Clause;
import org.ddrs.generator.internal.back.match.Expression;
import org.ddrs.generator.internal.back.match.Matcher;
import org.ddrs.generator.internal.back.match.Position;
import org.ddrs.generator.internal.model.spec.Operator;

/**
 * Finds the terms that nothing else refers to, as far as their chain goes: the terms of a hole's
 * constructor from the root down through that hole, such as the cells of a list.
 */
final class Freshness {
  /** What has not settled after this many rounds is taken not to be fresh. */
  private static final int ROUNDS = 20;

  private final Hole hole;
  private final Runs runs;
  private final Redexes redexes;
  private final Fusion fusion;

  /** The operators whose results are fresh if their arguments at these places are. */
  private final Map<Operator, Set<Integer>> needs = new HashMap<>();

  Freshness(Hole hole, List<Matcher> matchers, Redexes redexes, Fusion fusion, Runs runs) {
    this.hole = hole;
    this.runs = runs;
    this.redexes = redexes;
    this.fusion = fusion;
    // A constant keeps its value, and so shares it.
    List<Matcher> candidates =
        matchers.stream()
            .filter(each -> each.operator().sort().equals(hole.constructor().sort()))
            .filter(each -> !each.arguments().isEmpty() && !each.clauses().isEmpty())
            .toList();
    candidates.forEach(each -> needs.put(each.operator(), Set.of()));
    for (int round = 0; round < ROUNDS; round++) {
      Map<Operator, Set<Integer>> before = Map.copyOf(needs);
      candidates.forEach(this::revise);
      if (needs.equals(before)) {
        return;
      }
    }
    needs.clear();
  }

  private void revise(Matcher matcher) {
    Set<Integer> places = new HashSet<>();
    boolean isFresh = needs.containsKey(matcher.operator());
    for (Clause clause : matcher.clauses()) {
      Predicate<Position> isOwned =
          position -> {
            places.add(position.argument().place());
            return isOnlyLink(position, clause);
          };
      isFresh =
          isFresh
              && runs.leap(clause).isEmpty()
              && isFresh(
                  clause.result(),
                  redexes.new Within(clause),
                  Sharing.repeated(Stream.of(clause.result()))::contains,
                  isOwned);
    }
    if (isFresh) {
      needs.put(matcher.operator(), places);
    } else {
      needs.remove(matcher.operator());
    }
  }

  /** Whether a position is on the chain of its argument, and the result has it just once. */
  boolean isOnlyLink(Position position, Clause clause) {
    Position above = position;
    while (above.parent().isPresent() && new Hole(above.owner(), above.place()).equals(hole)) {
      above = above.parent().orElseThrow();
    }
    return above.parent().isEmpty()
        && clause.result().positions().filter(position::equals).count() == 1;
  }

  /**
   * Whether an expression gives a fresh term.
   *
   * @param isShared tells those whose value is used elsewhere too
   * @param isOwned tells the positions of the arguments that may be taken for fresh
   */
  boolean isFresh(
      Expression term,
      Redexes.Within known,
      Predicate<Expression> isShared,
      Predicate<Position> isOwned) {
    if (term instanceof Expression.At at) {
      return isOwned.test(at.position());
    }
    if (!(term instanceof Expression.Call call)) {
      return false;
    }
    boolean isCell = call.operator().equals(hole.constructor());
    if (!isCell && known.isNormal(call)) {
      return true;
    }
    // A closed term may be kept, and one that the arguments have is not built again.
    if (isShared.test(call)
        || call.positions().findAny().isEmpty()
        || known.matched(call).isPresent()) {
      return false;
    }
    // Fusion can make such terms out of the consumer's rules.
    if (call.parts().get(0) instanceof Expression.Call inner
        && fusion.pays(call.operator(), inner.operator())) {
      return false;
    }
    Set<Integer> places = isCell ? Set.of(hole.place()) : needs.get(call.operator());
    return places != null
        && places.stream()
            .allMatch(place -> isFresh(call.parts().get(place), known, isShared, isOwned));
  }
}
