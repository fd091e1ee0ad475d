package org.ddrs.generator.internal.proof.loop;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.loop.Loop.Move;
import org.ddrs.generator.internal.proof.trs.Arrow;
import org.ddrs.generator.internal.proof.trs.Tree;
import org.ddrs.generator.internal.proof.trs.Unifier;
import org.jspecify.annotations.Nullable;

/**
 * Knows that {@code from} reduces to a term that contains {@code to}, and how.
 *
 * @param history the latest extension first
 */
record Unfolding(Arrow arrow, History history, int length) {
  /**
   * One extension of a reduction, at its end or at its start.
   *
   * @param position of the redex, in the term at that end
   * @param descent if the redex is that whole term, where the reduction goes on in its contractum
   */
  record History(
      boolean isForward,
      Arrow rule,
      List<Integer> position,
      List<Integer> descent,
      @Nullable History earlier) {}

  static Unfolding of(Call call) {
    return new Unfolding(
        new Arrow(call.rule().left(), call.callee()),
        new History(true, call.rule(), List.of(), call.position(), null),
        1);
  }

  Tree.App from() {
    return arrow.left();
  }

  Tree.App to() {
    return (Tree.App) arrow.right();
  }

  /** Narrows one end with a rule: the last term forwards, or the first backwards. */
  Optional<Unfolding> extend(
      boolean isForward, Arrow rule, List<Integer> position, List<Integer> descent, Fuel fuel) {
    Tree end = isForward ? to() : from();
    Tree result = rule.right().at(descent);
    int offset = arrow.variables();
    return Unifier.apart(end.at(position), isForward ? rule.left() : result, offset, fuel)
        .map(
            unifier -> {
              Tree changed = end.with(position, (isForward ? result : rule.left()).shift(offset));
              Tree first = unifier.apply(isForward ? from() : changed);
              Tree last = unifier.apply(isForward ? changed : to());
              fuel.spend(30 + 6L * (first.size() + last.size()));
              return new Unfolding(
                  Arrow.of(first, last),
                  new History(isForward, rule, position, descent, history),
                  length + 1);
            });
  }

  /** The reduction, from an instance of its first term. */
  Loop loopFrom(Tree start, Fuel fuel) {
    fuel.spend(100L * length * length);
    Deque<History> extensions = new ArrayDeque<>();
    for (History next = history; next != null; next = next.earlier()) {
      extensions.push(next);
    }
    List<Move> moves = new ArrayList<>();
    List<Integer> hole = List.of();
    for (History next : extensions) {
      if (next.isForward()) {
        moves.add(new Move(next.rule(), join(hole, next.position())));
        hole = join(hole, next.descent());
      } else {
        moves.replaceAll(move -> new Move(move.rule(), join(next.descent(), move.position())));
        moves.add(0, new Move(next.rule(), next.position()));
        hole = join(next.descent(), hole);
      }
    }
    return new Loop(Arrow.of(start, start).left(), moves, hole);
  }

  static List<Integer> join(List<Integer> outer, List<Integer> inner) {
    return Stream.concat(outer.stream(), inner.stream()).toList();
  }
}
