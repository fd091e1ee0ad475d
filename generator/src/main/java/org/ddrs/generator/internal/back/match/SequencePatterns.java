package org.ddrs.generator.internal.back.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.model.rewrite.Chains;
import org.ddrs.generator.internal.model.spec.Access.Step;
import org.ddrs.generator.internal.model.spec.ListOperator.Item;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Matches the segments of a list, or the operands of an operator that is only associative. Each
 * segment whose length is open becomes a loop over its end.
 */
final class SequencePatterns {
  private final SearchPatterns patterns;
  private final Plan plan;
  private final Expression list;

  /** Empty for a list. */
  private final Optional<Operator> chain;

  /** Whether places are counted from the end. */
  private final boolean isBackwards;

  /** The place after each segment so far. */
  private final List<Expression> ends = new ArrayList<>();

  private SequencePatterns(
      SearchPatterns patterns, Expression list, Optional<Operator> chain, boolean isBackwards) {
    this.patterns = patterns;
    this.plan = patterns.plan;
    this.list = list;
    this.chain = chain;
    this.isBackwards = isBackwards;
  }

  /** Takes a list that is known to be long enough, and the place at which the items start. */
  static void ofList(SearchPatterns patterns, List<Item> items, Expression list, Expression start) {
    new SequencePatterns(patterns, list, Optional.empty(), false).match(items, start, true);
  }

  static void ofChain(SearchPatterns patterns, Term.Application pattern, Expression operands) {
    List<Item> items = items(patterns, pattern, operands, false);
    if (items.stream().noneMatch(Item::isSegment)) {
      patterns.plan.requireSize(operands, items.size() + 1, false);
    }
    new SequencePatterns(patterns, operands, Optional.of(pattern.symbol().operator()), false)
        .match(items, Accesses.number(0, operands), true);
  }

  /**
   * Matches the first operands or the last, and gives the others.
   *
   * @param hasLaterRules if not, every redex in the segment at that end has been tried before the
   *     segment is
   */
  static Expression fromEdge(
      SearchPatterns patterns,
      Term.Application left,
      Expression operands,
      boolean isLast,
      boolean hasLaterRules) {
    List<Item> items = new ArrayList<>(items(patterns, left, operands, true));
    if (isLast) {
      Collections.reverse(items);
    }
    Operator chain = left.symbol().operator();
    SequencePatterns sequence =
        new SequencePatterns(patterns, operands, Optional.of(chain), isLast);
    Expression zero = Accesses.number(0, operands);
    Expression one = Accesses.number(1, operands);
    Expression taken = sequence.match(items, zero, false);
    if (hasLaterRules && items.get(0).isSegment()) {
      Expression part =
          Accesses.operands(chain, patterns.plan.valueOf(items.get(0).term()).orElseThrow());
      Expression old = Accesses.chain(chain, sequence.slice(one, sequence.ends.get(0)));
      Expression added = Accesses.get(operands, isLast ? sequence.fromEnd(one) : zero);
      patterns.plan.requireNormal(
          part, new Expression.Call(chain, isLast ? List.of(old, added) : List.of(added, old)));
    }
    return sequence.slice(taken, Accesses.size(operands));
  }

  /** A chain has at least two operands. */
  private static List<Item> items(
      SearchPatterns patterns, Term.Application pattern, Expression operands, boolean mayLeave) {
    List<Item> items =
        patterns.reaches.items(
            pattern.symbol(), Chains.operands(pattern.symbol(), pattern), mayLeave);
    patterns.plan.requireSize(operands, items.size() > 2 ? items.size() : 0, true);
    return items;
  }

  /** Gives the place after the last item. */
  private Expression match(List<Item> items, Expression start, boolean isWhole) {
    int shortest = chain.isPresent() ? 1 : 0;
    Expression taken = start;
    for (int i = 0; i < items.size(); i++) {
      Term pattern = items.get(i).term();
      if (!items.get(i).isSegment()) {
        Expression after = Accesses.plus(taken, 1);
        patterns.match(pattern, Accesses.get(list, isBackwards ? fromEnd(after) : taken));
        taken = after;
        continue;
      }
      List<Item> later = items.subList(i + 1, items.size());
      Expression last =
          Accesses.plus(
              Accesses.size(list),
              -later.stream().mapToInt(each -> each.isSegment() ? shortest : 1).sum());
      Expression end =
          isWhole && later.stream().noneMatch(Item::isSegment)
              ? last
              : end(pattern, taken, shortest, last);
      ends.add(end);
      Expression segment = slice(taken, end);
      patterns.match(pattern, chain.map(own -> Accesses.chain(own, segment)).orElse(segment));
      taken = end;
    }
    return taken;
  }

  /** A variable that is bound has one length. */
  private Expression end(Term variable, Expression taken, int shortest, Expression last) {
    Optional<Expression> bound = plan.valueOf(variable);
    if (bound.isEmpty()) {
      return plan.search(Accesses.plus(taken, shortest), Accesses.plus(last, 1));
    }
    Expression own =
        chain.map(operator -> Accesses.operands(operator, bound.get())).orElse(bound.get());
    Expression end = plan.named(Accesses.plus(taken, Accesses.size(own)), "end");
    plan.require(Accesses.test(Step.AT_LEAST, last, end), true);
    return end;
  }

  private Expression slice(Expression from, Expression to) {
    return isBackwards
        ? Accesses.slice(list, fromEnd(to), fromEnd(from))
        : Accesses.slice(list, from, to);
  }

  private Expression fromEnd(Expression place) {
    Expression size = Accesses.size(list);
    return place.equals(size) ? Accesses.number(0, list) : Accesses.minus(size, place);
  }
}
