package org.ddrs.generator.internal.optimise;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.match.DecisionTree;
import org.ddrs.generator.internal.match.Matcher;
import org.ddrs.generator.internal.spec.Arithmetic;
import org.ddrs.generator.internal.spec.Operator;
import org.ddrs.generator.internal.spec.Range;

/** Knows how each operator is called, and makes a loop for each one that is repeated. */
final class Callees {
  private final Set<Operator> free;
  private final Map<Method.Label, Method> repetitions = new LinkedHashMap<>();

  Callees(List<Matcher> matchers) {
    this.free =
        matchers.stream()
            .filter(matcher -> matcher.tree() == DecisionTree.End.IRREDUCIBLE)
            .map(Matcher::operator)
            .collect(Collectors.toSet());
  }

  Value call(Operator operator, List<Value> arguments) {
    return free.contains(operator)
        ? new Value.Construct(operator, arguments)
        : new Value.Call(Method.Label.rules(operator), new Type.OfSort(operator.sort()), arguments);
  }

  /** Takes the count, and then the arguments of the first call. */
  Value repeat(Operator operator, int through, List<Value> arguments) {
    Method.Label label = new Method.Label(Method.Role.REPETITION, operator, through);
    repetitions.computeIfAbsent(label, this::repetition);
    return new Value.Call(label, new Type.OfSort(operator.sort()), arguments);
  }

  List<Method> repetitions() {
    return List.copyOf(repetitions.values());
  }

  private Method repetition(Method.Label label) {
    Operator operator = label.operator();
    Local count = new Local("count", Type.INDEX);
    List<Local> parameters = new ArrayList<>(List.of(count));
    operator.parameters().forEach(p -> parameters.add(new Local(p.name(), Type.of(p))));
    int through = 1 + label.number();
    List<Value> next = new ArrayList<>(parameters);
    next.set(through, call(operator, List.copyOf(next.subList(1, next.size()))));
    next.set(
        0,
        new Value.Computed(Arithmetic.Operation.SUBTRACT, List.of(count, new Value.Constant(1))));
    Block done = new Block.Return(parameters.get(through));
    Block again = new Block.Return(new Value.Call(label, new Type.OfSort(operator.sort()), next));
    Block body =
        new Block.Select(
            count,
            List.of(
                new Block.Arm<>(Range.of(0), done),
                new Block.Arm<>(new Range(1, Integer.MAX_VALUE), again)));
    return new Method(label, List.copyOf(parameters), new Type.OfSort(operator.sort()), body);
  }
}
