package org.ddrs.generator.internal.back.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Arm;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Range;

/** Makes the calls of operators, and a method for each operator that is repeated. */
public final class Calls {
  private final Set<Label> existing;
  private final List<Method> added = new ArrayList<>();

  /** Takes the methods that the program has. */
  public Calls(Stream<Label> existing) {
    this.existing = existing.collect(Collectors.toCollection(HashSet::new));
  }

  /** The methods that {@link #helper} and {@link #part} have added. */
  public List<Method> added() {
    return List.copyOf(added);
  }

  boolean hasMethod(Operator operator) {
    return existing.contains(Label.rules(operator));
  }

  /** Makes a method of some statements in the rules of an operator, and calls it. */
  Value part(Operator operator, Type result, Block body) {
    Label label =
        new Label(
            Label.Role.PART, operator, operator.name() + "Operand" + (added.size() + 1), result);
    Set<Local> free = body.freeLocals();
    Map<Value, Local> parameters = new LinkedHashMap<>();
    Block own = body.mapValues(value -> passed(value, free, parameters));
    added.add(new Method(label, "", List.copyOf(parameters.values()), own));
    return new Value.Call(label, List.copyOf(parameters.keySet()));
  }

  /**
   * A field is passed in place of its refined local, for which a pass may put an unrefined term.
   */
  private static Value passed(Value value, Set<Local> free, Map<Value, Local> parameters) {
    if (value instanceof Value.Field field && free.contains(field.term())) {
      return parameters.computeIfAbsent(
          value, key -> new Local(field.parameter().name(), field.type()));
    }
    return value instanceof Local local && free.contains(local)
        ? parameters.computeIfAbsent(local, key -> local)
        : value.map(part -> passed(part, free, parameters));
  }

  /** The normal form of an operator on some arguments. One with no method is only built. */
  Value apply(Operator operator, List<Value> arguments) {
    return hasMethod(operator)
        ? new Value.Call(Label.rules(operator), arguments)
        : new Value.Construct(operator, arguments);
  }

  /**
   * Applies an operator a number of times, each result becoming the next argument at one place.
   *
   * @param arguments the count, and then the arguments of the first call
   */
  public Value repeat(Operator operator, int through, List<Value> arguments) {
    String name = "repeat" + Label.capitalise(operator.name());
    Label label =
        new Label(
            Label.Role.REPETITION, operator, through == 0 ? name : name + "In" + (through + 1));
    return helper(label, arguments, () -> repetition(label, through));
  }

  /** Calls a method that is made when it is first needed. */
  Value helper(Label label, List<Value> arguments, Supplier<Method> method) {
    if (existing.add(label)) {
      Method made = method.get();
      added.add(made);
    }
    return new Value.Call(label, arguments);
  }

  private Method repetition(Label label, int through) {
    Local count = new Local("count", Type.Basic.INDEX);
    List<Local> arguments = parameters(label.operator());
    List<Local> parameters = Stream.concat(Stream.of(count), arguments.stream()).toList();
    Value again =
        new Value.Call(label, List.copyOf(parameters))
            .with(0, Primitive.SUBTRACT.of(count, new Value.Index(1)))
            .with(1 + through, apply(label.operator(), List.copyOf(arguments)));
    return new Method(
        label,
        "",
        parameters,
        new Block.Select(
            count,
            List.of(
                new Arm<>(Range.of(0), new Block.Return(arguments.get(through))),
                new Arm<>(new Range(1, Integer.MAX_VALUE), new Block.Return(again)))));
  }

  static List<Local> parameters(Operator operator) {
    return operator.parameters().stream().map(p -> new Local(p.name(), Type.of(p))).toList();
  }
}
