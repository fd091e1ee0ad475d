package org.ddrs.generator.internal.back.match;

import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * What to do when a scheme applies: all of its instances, or a single one.
 *
 * @param fixed the values of the index variables, if this is a single instance of several
 * @param variables what each variable and each index variable that is not fixed stands for
 * @param patterns the subterm of the left side at each position that has an operator
 * @param literals the literal of the left side at each position that has one
 * @param ranges what the left side allows at each position of an index
 */
public record Clause(
    Scheme scheme,
    Map<String, Integer> fixed,
    Map<String, Expression> variables,
    Map<Position, Expression.Call> patterns,
    Map<Position, Term.Literal> literals,
    Map<Position, Range> ranges,
    List<Condition.Equality<Expression>> conditions,
    Expression result) {

  /** Whether no arguments match the left sides of both. */
  public boolean excludes(Clause other) {
    return differ(patterns, other.patterns, (a, b) -> !a.operator().equals(b.operator()))
        || differ(literals, other.literals, (a, b) -> !a.equals(b))
        || differ(ranges, other.ranges, (a, b) -> !a.intersects(b));
  }

  private static <T> boolean differ(
      Map<Position, T> first, Map<Position, T> second, BiPredicate<T, T> clash) {
    return first.entrySet().stream()
        .anyMatch(
            entry -> {
              T other = second.get(entry.getKey());
              return other != null && clash.test(entry.getValue(), other);
            });
  }
}
