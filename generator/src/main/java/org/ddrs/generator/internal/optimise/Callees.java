package org.ddrs.generator.internal.optimise;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.match.DecisionTree;
import org.ddrs.generator.internal.match.Matcher;
import org.ddrs.generator.internal.spec.Arithmetic;
import org.ddrs.generator.internal.spec.Operator;
import org.ddrs.generator.internal.spec.Range;

/** Knows how each operator is called, and makes a loop for each one that is repeated. */
final class Callees {
  /** The arguments of a wide operator are computed in pieces of this many. */
  private static final int PIECE = 50;

  private final Set<Operator> free;
  private final Map<Method.Label, Method> repetitions = new LinkedHashMap<>();

  /** In metered code, the last parameter of every method that can take a step. */
  private final Optional<Local> meter;

  Callees(List<Matcher> matchers, boolean metered) {
    this.meter = metered ? Optional.of(new Local("meter", Type.METER)) : Optional.empty();
    this.free =
        matchers.stream()
            .filter(matcher -> matcher.tree() == DecisionTree.End.IRREDUCIBLE)
            .map(Matcher::operator)
            .collect(Collectors.toSet());
  }

  Optional<Local> meter() {
    return meter;
  }

  /** The arguments of a call, with the meter if there is one. */
  private List<Value> metered(List<Value> arguments) {
    return Stream.concat(arguments.stream(), meter.stream()).toList();
  }

  /** A method with these parameters, and the meter if there is one. */
  Method method(Method.Label label, Collection<Local> parameters, Block body) {
    return new Method(
        label,
        Stream.concat(parameters.stream(), meter.stream()).toList(),
        new Type.OfSort(label.operator().sort()),
        body);
  }

  Value call(Operator operator, List<Value> each) {
    List<Value> arguments = operator.isWide() ? List.of(array(each)) : each;
    return free.contains(operator) || operator.isLiteral()
        ? new Value.Construct(operator, arguments)
        : new Value.Call(
            Method.Label.rules(operator), new Type.OfSort(operator.sort()), metered(arguments));
  }

  private static Value array(List<Value> elements) {
    List<Value> pieces = new ArrayList<>();
    for (int start = 0; start < elements.size(); start += PIECE) {
      pieces.add(
          new Value.Array(elements.subList(start, Math.min(elements.size(), start + PIECE))));
    }
    return new Value.Array(pieces);
  }

  /** Takes the count, and then the arguments of the first call. */
  Value repeat(Operator operator, int through, List<Value> arguments) {
    Method.Label label = new Method.Label(Method.Role.REPETITION, operator, through);
    repetitions.computeIfAbsent(label, this::repetition);
    return new Value.Call(label, new Type.OfSort(operator.sort()), metered(arguments));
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
    Block again =
        new Block.Return(new Value.Call(label, new Type.OfSort(operator.sort()), metered(next)));
    Block body =
        new Block.Select(
            count,
            List.of(
                new Block.Arm<>(Range.of(0), done),
                new Block.Arm<>(new Range(1, Integer.MAX_VALUE), again)));
    return method(label, parameters, body);
  }
}
