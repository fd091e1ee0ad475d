package org.ddrs.generator.internal.back.passes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.back.ir.Arm;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Range;

/**
 * Shortens the repetition of an operator that counts an index up or down. With the rule {@code S(i)
 * = i'} for i in 0..8, the loop of {@code S^count(x)} first tests whether that rule applies:
 *
 * <pre>
 * case 0..8:
 *   let n = min(count, 9 - digit.i)
 *   return repeatSucc(count - n, new digit(digit.i + n))
 * </pre>
 *
 * <p>This is sound if the rule changes nothing but that index, its result is a normal form, and no
 * condition is tested on the way to it. Then it applies again until the index leaves its range.
 */
final class Strides {
  /** A path to an index, what one step adds to it, and the result with another index there. */
  private record Stride(Value index, long change, UnaryOperator<Value> result) {}

  private final RepetitionLoop loop;

  private Strides(RepetitionLoop loop) {
    this.loop = loop;
  }

  static Program stride(Program program) {
    Map<Label, Method> methods = program.byLabel();
    return program.map(
        method ->
            RepetitionLoop.of(method)
                .flatMap(
                    loop ->
                        Optional.ofNullable(methods.get(Label.rules(method.label().operator())))
                            .filter(Copies::isSmall)
                            .map(new Strides(loop)::withTestsOf))
                .orElse(method));
  }

  /** Copies the tests that lead to strides. Wherever they fail, the loop takes a single step. */
  private Method withTestsOf(Method rules) {
    Map<Value, Value> arguments = new HashMap<>();
    rules.parameters().forEach(each -> arguments.put(each, loop.arguments().get(arguments.size())));
    Method copy = rules.with(rules.body().substitute(arguments));
    return loop.withStep(Facts.rewrite(copy, this::prune).body());
  }

  /** Takes a statement whose next blocks have been pruned. */
  private Block prune(Block block, Facts facts) {
    Block step = loop.step();
    if (block instanceof Block.Return end) {
      return stride(end.value(), loop.arguments().get(loop.through()), facts)
          .flatMap(stride -> facts.range(stride.index).map(range -> steps(stride, range)))
          .orElse(step);
    } else if (block.next().stream().allMatch(step::equals)) {
      return step;
    } else if (block instanceof Block.Rule rule) {
      return new Block.Rule(
          rule.origin().withoutVariables().withNote("Applied n times at once."), rule.rest());
    } else if (block instanceof Block.Match match
        && match.otherwise().filter(other -> !other.equals(step)).isEmpty()) {
      List<Arm<Local>> arms = match.arms().stream().filter(a -> !a.body().equals(step)).toList();
      return arms.equals(match.arms())
          ? match
          : new Block.Match(match.term(), arms, Optional.of(step));
    }
    return block instanceof Block.Match || block instanceof Block.Select ? block : step;
  }

  private Block steps(Stride stride, Range range) {
    Value room =
        stride.change > 0
            ? Primitive.SUBTRACT.of(new Value.Index(range.high() + 1), stride.index)
            : Primitive.SUBTRACT.of(stride.index, new Value.Index(range.low() - 1));
    Local steps = new Local("n", Type.Basic.INDEX);
    Value index = (stride.change > 0 ? Primitive.ADD : Primitive.SUBTRACT).of(stride.index, steps);
    Value again =
        new Value.Call(loop.method().label(), List.copyOf(loop.method().parameters()))
            .with(0, Primitive.SUBTRACT.of(loop.count(), steps))
            .with(1 + loop.through(), stride.result.apply(index));
    return new Block.Let(steps, Primitive.MIN.of(loop.count(), room), new Block.Return(again));
  }

  /** Finds whether a result is what a path reads, but for one index that is one more or less. */
  private static Optional<Stride> stride(Value result, Value path, Facts facts) {
    if (path.type() == Type.Basic.INDEX) {
      return change(result, path)
          .filter(change -> Math.abs(change) == 1)
          .map(change -> new Stride(path, change, index -> index));
    }
    Optional<Local> refined = facts.refined(path);
    if (!(result instanceof Value.Construct term)
        || !refined.map(Facts::constructor).equals(term.operator())) {
      return Optional.empty();
    }
    List<Value> fields = Value.Field.of(refined.orElseThrow(), term.constructor());
    int[] changed =
        IntStream.range(0, fields.size())
            .filter(i -> !facts.isSame(term.part(i), fields.get(i)))
            .toArray();
    if (changed.length != 1) {
      return Optional.empty();
    }
    Value same = term.with(fields);
    return stride(term.part(changed[0]), fields.get(changed[0]), facts)
        .map(s -> new Stride(s.index, s.change, i -> same.with(changed[0], s.result.apply(i))));
  }

  /** What a value adds to an index, if that is a constant. */
  private static Optional<Long> change(Value value, Value index) {
    long sign = Primitive.ADD.gives(value) ? 1 : Primitive.SUBTRACT.gives(value) ? -1 : 0;
    if (sign != 0 && value.part(1) instanceof Value.Index constant) {
      return change(value.part(0), index).map(change -> change + sign * constant.value());
    }
    return value.equals(index) ? Optional.of(0L) : Optional.empty();
  }
}
