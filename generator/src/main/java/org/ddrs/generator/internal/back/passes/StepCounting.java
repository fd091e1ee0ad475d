package org.ddrs.generator.internal.back.passes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Arm;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.back.lower.Calls;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Range;

/**
 * Finds an operator that only ever applies one step to an argument, a number of times that its
 * other arguments decide. It computes that number first, and then repeats the step in one loop.
 *
 * <pre>
 * return plus(plus(x, y), y)    gives    plusSteps(append):
 *                                          return plusSteps(y) + plusSteps(y)
 *                                        plus(x, y):
 *                                          return repeatSucc(plusSteps(y), x)
 * </pre>
 *
 * <p>This is sound if no test on the way reads that argument, and nothing can throw. Where a rule
 * does anything else, or the number is large, the count gives up and the method goes by its rules.
 */
final class StepCounting {
  /** The count that stands for giving up. Sums, and products by a factor, stay within an int. */
  private static final Value.Index TOO_MANY = new Value.Index(1 << 20);

  private static final int LARGEST_FACTOR = 1024;

  private final Method method;
  private final int place;
  private final Local accumulator;
  private final Map<Label, Method> methods;
  private final Label counter;

  /** The one operator that the rules apply, once it has been seen. */
  private Optional<Operator> step = Optional.empty();

  /** Whether a rule makes several recursive calls. If none does, counting them saves nothing. */
  private boolean multiplies;

  private StepCounting(Method method, int place, Map<Label, Method> methods, Label counter) {
    this.method = method;
    this.place = place;
    this.accumulator = method.parameters().get(place);
    this.methods = methods;
    this.counter = counter;
  }

  static Program count(Program program) {
    Worklist worklist = new Worklist(program);
    Map<Label, Method> methods = program.byLabel();
    Calls calls = new Calls(methods.keySet().stream());
    Effects effects = new Effects(program);
    Program changed =
        worklist.changeOld(
            method -> {
              Label own = method.label();
              if (!Copies.isSmall(method) || effects.canThrow(method) || !own.result().isTerm()) {
                return method;
              }
              Label counter =
                  new Label(
                      Label.Role.SPECIALISATION,
                      own.operator(),
                      worklist.name(own.name() + "Steps"),
                      Type.Basic.INDEX);
              return IntStream.range(0, method.parameters().size())
                  .filter(place -> method.parameters().get(place).type().equals(own.result()))
                  .mapToObj(place -> new StepCounting(method, place, methods, counter))
                  .flatMap(pass -> pass.counting(worklist, calls).stream())
                  .findFirst()
                  .orElse(method);
            });
    return changed.with(Stream.concat(changed.methods().stream(), calls.added().stream()).toList());
  }

  private Optional<Method> counting(Worklist worklist, Calls calls) {
    Block body = block(method.body());
    if (!multiplies || step.isEmpty()) {
      return Optional.empty();
    }
    List<Local> others = without(method.parameters());
    String comment =
        "How often %s applies %s; or %d, to leave that to the rules."
            .formatted(method.label().name(), step.get().name(), TOO_MANY.value());
    worklist.add(new Method(counter, comment, others, body));
    Local steps = new Local("steps", Type.Basic.INDEX);
    Block repeat = new Block.Return(calls.repeat(step.get(), 0, List.of(steps, accumulator)));
    Block choice =
        new Block.Select(
            steps,
            List.of(
                new Arm<>(new Range(0, TOO_MANY.value() - 1), repeat),
                new Arm<>(Range.of(TOO_MANY.value()), method.body())));
    return Optional.of(
        method.with(new Block.Let(steps, new Value.Call(counter, List.copyOf(others)), choice)));
  }

  private Block block(Block block) {
    if (block instanceof Block.Return end) {
      return new Block.Return(count(end.value()).orElse(TOO_MANY));
    } else if (block instanceof Block.Rule rule) {
      return new Block.Rule(rule.origin().withoutVariables(), block(rule.rest()));
    }
    boolean isTest =
        block instanceof Block.Match
            || block instanceof Block.Select
            || block instanceof Block.Unreachable;
    return isTest && block.values().stream().allMatch(this::isFree)
        ? block.map(value -> value, this::block)
        : new Block.Return(TOO_MANY);
  }

  /** Whether a value is cheap, and does not depend on the accumulator. */
  private boolean isFree(Value value) {
    return !value.canFail() && value.all().noneMatch(accumulator::equals);
  }

  /** How many steps a value applies to the accumulator, if that is all that it does. */
  private Optional<Value> count(Value value) {
    if (value.equals(accumulator)) {
      return Optional.of(new Value.Index(0));
    }
    Optional<RepetitionLoop> loop =
        value instanceof Value.Call call
            ? Optional.ofNullable(methods.get(call.method())).flatMap(RepetitionLoop::of)
            : Optional.empty();
    Optional<Operator> operator =
        loop.map(own -> own.method().label().operator()).or(value::operator);
    List<Value> arguments = value.parts().stream().skip(loop.isPresent() ? 1 : 0).toList();
    Value times = loop.isPresent() ? value.part(0) : new Value.Index(1);
    if (operator.equals(Optional.of(method.label().operator()))) {
      boolean fits =
          loop.map(RepetitionLoop::through).orElse(place) == place
              && without(arguments).stream().allMatch(this::isFree);
      return fits
              && times instanceof Value.Index factor
              && factor.value() > 0
              && factor.value() <= LARGEST_FACTOR
          ? count(arguments.get(place)).map(before -> recursion(before, factor, arguments))
          : Optional.empty();
    }
    boolean isStep =
        operator.isPresent()
            && arguments.size() == 1
            && arguments.get(0).type().equals(value.type())
            && (step.isEmpty() || step.equals(operator));
    Optional<Value> before = isStep && isFree(times) ? count(arguments.get(0)) : Optional.empty();
    if (before.isEmpty() || (step.isPresent() && !step.equals(operator))) {
      return Optional.empty();
    }
    step = operator;
    return Optional.of(sum(before.get(), isSmall(times) ? times : capped(times)));
  }

  private static boolean isSmall(Value count) {
    return count instanceof Value.Index fixed
        ? fixed.value() <= LARGEST_FACTOR
        : count instanceof Value.Field field
            && field.parameter() instanceof Parameter.Index index
            && index.range().high() <= LARGEST_FACTOR;
  }

  private Value recursion(Value before, Value.Index factor, List<Value> arguments) {
    multiplies |= factor.value() > 1 || before.canFail();
    Value once = new Value.Call(counter, without(arguments));
    return sum(before, factor.value() == 1 ? once : capped(Primitive.MULTIPLY.of(factor, once)));
  }

  private static Value sum(Value before, Value more) {
    return before.equals(new Value.Index(0)) ? more : capped(Primitive.ADD.of(before, more));
  }

  private static Value capped(Value count) {
    return Primitive.MIN.of(count, TOO_MANY);
  }

  private <T> List<T> without(List<T> arguments) {
    List<T> others = new ArrayList<>(arguments);
    others.remove(place);
    return List.copyOf(others);
  }
}
