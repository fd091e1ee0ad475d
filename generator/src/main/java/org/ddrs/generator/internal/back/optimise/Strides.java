package org.ddrs.generator.internal.back.optimise;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.ddrs.generator.internal.back.match.Clause;
import org.ddrs.generator.internal.back.match.DecisionTree;
import org.ddrs.generator.internal.back.match.Expression;
import org.ddrs.generator.internal.back.match.Matcher;
import org.ddrs.generator.internal.back.match.Position;
import org.ddrs.generator.internal.model.spec.Arithmetic.Operation;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Range;

/**
 * Shortens the repetition of an operator that counts an index up or down. Where {@code S(x :d i) =
 * x :d i'} applies, {@code S^n} takes as many of its steps at once as the rule's range allows.
 */
final class Strides {
  /** A clause whose result is its argument, but for one index that is one more or less. */
  private record Stride(Position index, int change) {}

  private final Matcher matcher;
  private final Position through;
  private final Redexes redexes;
  private final Access access;
  private final Local count;

  /** Goes on with the count that is left, and the term so far. */
  private final BiFunction<Value, Value, Block> again;

  Strides(
      Matcher matcher,
      int through,
      Redexes redexes,
      Access access,
      Local count,
      BiFunction<Value, Value, Block> again) {
    this.matcher = matcher;
    this.through = matcher.arguments().get(through);
    this.redexes = redexes;
    this.access = access;
    this.count = count;
    this.again = again;
  }

  /** The tests that lead to strides, with a single step wherever they fail. */
  Block before(Block step) {
    return block(matcher.tree(), step).orElse(step);
  }

  private Optional<Block> block(DecisionTree tree, Block step) {
    if (tree instanceof DecisionTree.Apply apply) {
      return stride(apply.clause()).map(stride -> block(apply.clause(), stride));
    }
    if (tree instanceof DecisionTree.OnIndex on) {
      List<Block.Arm<Range>> arms =
          on.cases().stream()
              .map(c -> new Block.Arm<>(c.label(), block(c.tree(), step).orElse(step)))
              .toList();
      return Optional.<Block>of(new Block.Select(access.at(on.position()), arms))
          .filter(select -> !select.next().stream().allMatch(step::equals));
    }
    if (!(tree instanceof DecisionTree.OnOperator on) || access.inRun(on.position()).isPresent()) {
      return Optional.empty();
    }
    List<Block.Arm<Local>> arms = new ArrayList<>();
    for (DecisionTree.Case<Operator> each : on.cases()) {
      block(each.tree(), step)
          .ifPresent(
              body -> arms.add(new Block.Arm<>(access.refined(on.position(), each.label()), body)));
    }
    boolean isWhole =
        arms.size() == on.cases().size() && on.otherwise() == DecisionTree.End.UNREACHABLE;
    return arms.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Block.Match(
                access.at(on.position()), arms, isWhole ? Optional.empty() : Optional.of(step)));
  }

  private Block block(Clause clause, Stride stride) {
    Range range = requireNonNull(clause.ranges().get(stride.index()));
    Value index = access.at(stride.index());
    Value room =
        stride.change() > 0
            ? subtract(new Value.Constant(range.high() + 1), index)
            : subtract(index, new Value.Constant(range.low() - 1));
    Local steps = new Local("n", Type.INDEX);
    Value term =
        new Value.Computed(
            stride.change() > 0 ? Operation.ADD : Operation.SUBTRACT, List.of(index, steps));
    for (Position at = stride.index(); !at.equals(through); at = at.parent().orElseThrow()) {
      List<Value> parts =
          new ArrayList<>(
              at.parent().orElseThrow().below(at.owner()).stream().map(access::at).toList());
      parts.set(at.place(), term);
      term = new Value.Construct(at.owner(), parts);
    }
    return new Block.Comment(
        clause.scheme().text() + "\nApplied n times at once.",
        new Block.Let(
            steps,
            new Value.Least(List.of(count, room)),
            again.apply(subtract(count, steps), term)));
  }

  private static Value subtract(Value left, Value right) {
    return new Value.Computed(Operation.SUBTRACT, List.of(left, right));
  }

  private Optional<Stride> stride(Clause clause) {
    return clause.conditions().isEmpty() && matcher.before(clause).allMatch(clause::excludes)
        ? stride(clause, clause.result(), through, redexes.new Within(clause))
        : Optional.empty();
  }

  private static Optional<Stride> stride(
      Clause clause, Expression result, Position position, Redexes.Within within) {
    if (position.parameter() instanceof Parameter.Index) {
      return change(result, position)
          .filter(change -> Math.abs(change) == 1)
          .map(change -> new Stride(position, change.intValue()));
    }
    Expression.Call pattern = clause.patterns().get(position);
    if (pattern == null
        || pattern.operator().isWide()
        || !result.calls(pattern.operator())
        || !within.isNormal((Expression.Call) result)) {
      return Optional.empty();
    }
    List<Position> changed =
        position.below(pattern.operator()).stream()
            .filter(
                below ->
                    !result.parts().get(below.place()).equals(pattern.parts().get(below.place())))
            .toList();
    return changed.size() == 1
        ? stride(clause, result.parts().get(changed.get(0).place()), changed.get(0), within)
        : Optional.empty();
  }

  /** What an expression adds to the index at a position, if that is a constant. */
  private static Optional<Long> change(Expression index, Position position) {
    if (index instanceof Expression.Computed sum
        && sum.right() instanceof Expression.Constant constant
        && (sum.operation() == Operation.ADD || sum.operation() == Operation.SUBTRACT)) {
      long sign = sum.operation() == Operation.ADD ? 1 : -1;
      return change(sum.left(), position).map(change -> change + sign * constant.value());
    }
    return index.equals(new Expression.At(position)) ? Optional.of(0L) : Optional.empty();
  }
}
