package org.ddrs.generator.internal.back.optimise;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.back.match.Clause;
import org.ddrs.generator.internal.back.match.Expression;
import org.ddrs.generator.internal.back.match.Matcher;
import org.ddrs.generator.internal.back.match.Position;
import org.ddrs.generator.internal.model.spec.Operator;

/**
 * An argument whose chain an operator copies, as {@code append} does its first list. Given a fresh
 * one, a variant links the old terms anew, and allocates nothing for them.
 */
record Recycling(Position argument, Hole hole) {
  /**
   * Finds it.
   *
   * @param isFree tells the constructors that have no rules, and are not stored as runs
   */
  static Optional<Recycling> of(Matcher matcher, Predicate<Operator> isFree) {
    for (Clause clause : matcher.clauses()) {
      if (clause.result() instanceof Expression.Call cell && isFree.test(cell.operator())) {
        for (int place = 0; place < cell.parts().size(); place++) {
          for (Position argument : matcher.arguments()) {
            Recycling recycling = new Recycling(argument, new Hole(cell.operator(), place));
            if (recycling.applies(clause) && recycling.hole.isBounded(matcher)) {
              return Optional.of(recycling);
            }
          }
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Whether a result is the argument's root with recursion in its hole, and has no other use for
   * that.
   */
  boolean applies(Clause clause) {
    Expression.Call pattern = clause.patterns().get(argument);
    Expression result = clause.result();
    return pattern != null
        && pattern.calls(hole.constructor())
        && result.calls(hole.constructor())
        && result.parts().get(hole.place()).calls(argument.owner())
        && result.all().noneMatch(pattern::equals)
        && IntStream.range(0, pattern.parts().size())
            .allMatch(
                place ->
                    place == hole.place()
                        || pattern.parts().get(place).equals(result.parts().get(place)));
  }
}
