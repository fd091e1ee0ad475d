package org.ddrs.generator.internal.back.optimise;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.match.Clause;
import org.ddrs.generator.internal.back.match.Expression;
import org.ddrs.generator.internal.back.match.Matcher;
import org.ddrs.generator.internal.back.match.Position;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Operator;

/** Finds the {@link Leap} of one clause. */
final class LeapFinder {
  private final Matcher matcher;
  private final Clause clause;
  private final Function<Operator, Optional<Link>> links;

  /** The arguments that differ from one turn to the next. */
  private final Set<Position> changing = new HashSet<>();

  private final Map<Position, Integer> lengths = new LinkedHashMap<>();
  private final List<Link> shortened = new ArrayList<>();

  LeapFinder(Matcher matcher, Clause clause, Function<Operator, Optional<Link>> links) {
    this.matcher = matcher;
    this.clause = clause;
    this.links = links;
  }

  Optional<Leap> find() {
    return recursion(clause.result()).flatMap(this::through);
  }

  /** The innermost call of the operator itself on a part of an argument. */
  private Optional<Expression.Call> recursion(Expression expression) {
    for (Expression part : expression.parts()) {
      Optional<Expression.Call> inner = recursion(part);
      if (inner.isPresent()) {
        return inner;
      }
    }
    return expression instanceof Expression.Call call
            && call.operator().equals(matcher.operator())
            && call.parts().stream().anyMatch(LeapFinder::isBelowAnArgument)
        ? Optional.of(call)
        : Optional.empty();
  }

  private static boolean isBelowAnArgument(Expression expression) {
    return expression instanceof Expression.At at && at.position().parent().isPresent();
  }

  private Optional<Leap> through(Expression.Call call) {
    for (Position argument : matcher.arguments()) {
      Expression next = call.parts().get(argument.place());
      if (!next.equals(new Expression.At(argument))
          && !next.equals(clause.patterns().get(argument))
          && !(next instanceof Expression.Literal same
              && same.value().equals(clause.literals().get(argument)))) {
        changing.add(argument);
        if (clause.patterns().containsKey(argument) && !shortens(argument, next)) {
          return Optional.empty();
        }
      }
    }
    if (lengths.isEmpty() || !staysFirst()) {
      return Optional.empty();
    }
    Expression.Turns turns =
        new Expression.Turns(
            lengths.keySet().stream().map(Expression.At::new).toList(),
            List.copyOf(lengths.values()));
    List<Expression> last = new ArrayList<>();
    for (Position argument : matcher.arguments()) {
      Expression.At here = new Expression.At(argument);
      Integer length = lengths.get(argument);
      if (length != null) {
        last.add(new Expression.Shortened(here, length, turns));
      } else if (changing.contains(argument)) {
        steps(call.parts().get(argument.place()), here, here, turns).ifPresent(last::add);
      } else {
        last.add(here);
      }
    }
    return last.size() < call.parts().size()
        ? Optional.empty()
        : steps(
                clause.result(),
                call,
                new Expression.Call(call.operator(), List.copyOf(last)),
                turns)
            .map(result -> new Leap(result, List.copyOf(shortened)));
  }

  /** Whether the pattern of an argument is a run above the variable that takes its place. */
  private boolean shortens(Position argument, Expression next) {
    Operator root = requireNonNull(clause.patterns().get(argument)).operator();
    Optional<Link> link = next instanceof Expression.At ? links.apply(root) : Optional.empty();
    if (link.isEmpty()) {
      return false;
    }
    Position position = ((Expression.At) next).position();
    int length = 0;
    for (; link.get().isSpine(position); length++) {
      position = position.parent().orElseThrow();
    }
    lengths.put(argument, length);
    shortened.add(link.get());
    return position.equals(argument);
  }

  /**
   * The steps around a hole, each repeated for all turns, around what is put in that. They can be
   * reordered like this because they are all the same.
   */
  private Optional<Expression> steps(
      Expression context, Expression hole, Expression seed, Expression.Turns turns) {
    if (context.equals(hole)) {
      return Optional.of(seed);
    }
    if (!(context instanceof Expression.Call step) || step.operator().isWide()) {
      return Optional.empty();
    }
    int[] varying =
        IntStream.range(0, step.parts().size())
            .filter(i -> !isFixed(step.parts().get(i)))
            .toArray();
    if (varying.length != 1) {
      return Optional.empty();
    }
    Expression inner = step.parts().get(varying[0]);
    boolean isUniform =
        inner.equals(hole)
            || (inner instanceof Expression.Call next
                && next.operator().equals(step.operator())
                && with(next, varying[0], inner).equals(step.parts()));
    if (!isUniform) {
      return Optional.empty();
    }
    return steps(inner, hole, seed, turns)
        .map(
            first ->
                new Expression.Repetition(
                    step.operator(),
                    varying[0],
                    Stream.concat(Stream.of(turns), with(step, varying[0], first).stream())
                        .toList()));
  }

  private static List<Expression> with(Expression.Call call, int place, Expression part) {
    List<Expression> parts = new ArrayList<>(call.parts());
    parts.set(place, part);
    return parts;
  }

  private boolean isFixed(Expression expression) {
    return expression.positions().map(Position::argument).noneMatch(changing::contains);
  }

  /** Whether the clause, having been the first to apply, is so for as long as the runs last. */
  private boolean staysFirst() {
    return asksNothingNew(clause)
        && matcher
            .before(clause)
            .allMatch(earlier -> clause.excludes(earlier) || asksNothingNew(earlier));
  }

  /** Whether a clause asks of the changing arguments only what this one's pattern ensures. */
  private boolean asksNothingNew(Clause other) {
    return other.conditions().stream().flatMap(Condition::sides).allMatch(this::isFixed)
        && Stream.concat(other.patterns().keySet().stream(), other.ranges().keySet().stream())
            .allMatch(
                position ->
                    !changing.contains(position.argument())
                        || clause.patterns().containsKey(position));
  }
}
