package org.ddrs.generator.internal.back.optimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.match.Clause;
import org.ddrs.generator.internal.back.match.Expression;
import org.ddrs.generator.internal.back.match.Matcher;
import org.ddrs.generator.internal.back.match.Position;
import org.ddrs.generator.internal.model.spec.Operator;

/**
 * An argument of a constructor that a loop fills in afterwards. That turns recursion below the
 * constructor, as in {@code append(cons(x, l), m) = cons(x, append(l, m))}, into a loop that builds
 * its result from the root down: "tail recursion modulo cons".
 */
public record Hole(Operator constructor, int place) {
  /** Leaves room for what the loop adds to each result. */
  private static final Size SMALL = new Size(2500, 24);

  /** The first place at which a method has its only recursive call of a result. */
  static Optional<Hole> find(Matcher matcher, Method method, Runs runs) {
    return method
        .body()
        .all()
        .filter(Block.Return.class::isInstance)
        .flatMap(end -> in(end.values().get(0), method).stream())
        .filter(hole -> runs.link(hole.constructor()).isEmpty())
        .findFirst()
        .filter(hole -> Size.of(method.body()).fits(SMALL) && hole.isBounded(matcher));
  }

  private static Optional<Hole> in(Value result, Method method) {
    int[] calls =
        IntStream.range(0, result.parts().size())
            .filter(i -> method.isSelfCall(result.parts().get(i)))
            .toArray();
    return result instanceof Value.Construct term && calls.length == 1
        ? Optional.of(new Hole(term.constructor(), calls[0]))
        : Optional.empty();
  }

  /**
   * Whether some arguments never grow in the loop, and one of them shrinks for each hole. Otherwise
   * endless recursion would fill the heap, where it should overflow the stack and be reported.
   */
  boolean isBounded(Matcher matcher) {
    Set<Position> bounded = new HashSet<>(matcher.arguments());
    List<Set<Position>> shrinking = new ArrayList<>();
    for (Clause clause : matcher.clauses()) {
      boolean isAround =
          clause.result().calls(constructor)
              && clause.result().parts().get(place).calls(matcher.operator());
      Expression call = isAround ? clause.result().parts().get(place) : clause.result();
      if (call.calls(matcher.operator())) {
        Set<Position> smaller = new HashSet<>();
        for (Position argument : matcher.arguments()) {
          Optional<Position> next = source(call.parts().get(argument.place()), argument, clause);
          if (next.isEmpty()) {
            bounded.remove(argument);
          } else if (!next.get().equals(argument)) {
            smaller.add(argument);
          }
        }
        if (isAround) {
          shrinking.add(smaller);
        }
      }
    }
    return shrinking.stream().noneMatch(smaller -> Collections.disjoint(smaller, bounded));
  }

  /** Where an argument has this term already. */
  private static Optional<Position> source(Expression term, Position argument, Clause clause) {
    Stream<Position> positions =
        term instanceof Expression.At at
            ? Stream.of(at.position())
            : clause.patterns().keySet().stream()
                .filter(position -> term.equals(clause.patterns().get(position)));
    return positions.filter(position -> position.argument().equals(argument)).findFirst();
  }
}
