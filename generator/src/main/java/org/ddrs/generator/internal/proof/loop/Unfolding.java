package org.ddrs.generator.internal.proof.loop;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.model.rewrite.Position;
import org.ddrs.generator.internal.model.rewrite.Unifier;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.loop.Loop.Move;
import org.ddrs.generator.internal.proof.trs.TrsRule;
import org.jspecify.annotations.Nullable;

/**
 * A reduction from the term {@link #from} to one that contains {@link #to}.
 *
 * @param ends those two terms, as a rule
 * @param length the number of steps
 * @param history the latest extension first
 */
record Unfolding(TrsRule ends, History history, int length) {
  /**
   * One extension of a reduction, at its end or at its start.
   *
   * @param position of the redex, in the term at that end
   * @param descent if the redex is that whole term: the position, in the right side of the rule, of
   *     the call that the reduction follows
   */
  record History(
      boolean isForward,
      TrsRule rule,
      Position position,
      Position descent,
      @Nullable History earlier) {}

  static Unfolding of(Call call) {
    return new Unfolding(
        new TrsRule(call.rule().left(), call.callee()),
        new History(true, call.rule(), Position.ROOT, call.position(), null),
        1);
  }

  Term.Rooted from() {
    return ends.left();
  }

  Term.Rooted to() {
    return ends.call();
  }

  /** Narrows one end with a rule: the last term forwards, or the first backwards. */
  Optional<Unfolding> extend(
      boolean isForward, TrsRule rule, Position position, Position descent, Fuel fuel) {
    Term end = isForward ? to() : from();
    Term result = descent.in(rule.right());
    int offset = ends.variableBound();
    return Unifier.apart(position.in(end), isForward ? rule.left() : result, offset, fuel)
        .map(
            unifier -> {
              Term changed =
                  position.replace(end, (isForward ? result : rule.left()).shift(offset));
              Term first = unifier.apply(isForward ? from() : changed);
              Term last = unifier.apply(isForward ? changed : to());
              fuel.spend(30 + 6L * (first.size() + last.size()));
              return new Unfolding(
                  TrsRule.of(first, last),
                  new History(isForward, rule, position, descent, history),
                  length + 1);
            });
  }

  /** The reduction, from an instance of its first term. */
  Loop loopFrom(Term start, Fuel fuel) {
    fuel.spend(100L * length * length);
    Deque<History> extensions = new ArrayDeque<>();
    for (History next = history; next != null; next = next.earlier()) {
      extensions.push(next);
    }
    List<Move> moves = new ArrayList<>();
    Position hole = Position.ROOT;
    for (History next : extensions) {
      if (next.isForward()) {
        moves.add(new Move(next.rule(), hole.append(next.position())));
        hole = hole.append(next.descent());
      } else {
        moves.replaceAll(move -> new Move(move.rule(), next.descent().append(move.position())));
        moves.add(0, new Move(next.rule(), next.position()));
        hole = next.descent().append(hole);
      }
    }
    return new Loop(TrsRule.of(start, start).left(), moves, hole);
  }
}
