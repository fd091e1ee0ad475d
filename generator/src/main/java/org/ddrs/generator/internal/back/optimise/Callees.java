package org.ddrs.generator.internal.back.optimise;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.match.DecisionTree;
import org.ddrs.generator.internal.back.match.Matcher;
import org.ddrs.generator.internal.model.spec.Operator;

/** Knows how each operator is called, and which ones are repeated. */
final class Callees {
  /** The arguments of a wide operator are computed in pieces of this many. */
  private static final int PIECE = 50;

  private final Set<Operator> free;
  private final Map<Operator, Integer> parts = new HashMap<>();
  private final Runs runs;
  private final Set<Method.Label> repetitions = new LinkedHashSet<>();

  /** In metered code, the last parameter of every method that can take a step. */
  private final Optional<Local> meter;

  Callees(List<Matcher> matchers, Runs runs, boolean metered) {
    this.runs = runs;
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

  Runs runs() {
    return runs;
  }

  /** For a method whose calls have this operator at the root. */
  Splitter splitter(Operator root) {
    return new Splitter(
        new Type.OfSort(root.sort()),
        () -> new Method.Label(Method.Role.PART, root, parts.merge(root, 1, Integer::sum)));
  }

  /** The call of a method, with the meter if there is one. */
  Value call(Method.Label label, List<Value> arguments) {
    return new Value.Call(
        label,
        new Type.OfSort(label.operator().sort()),
        Stream.concat(arguments.stream(), meter.stream()).toList());
  }

  /** A method with these parameters, and the meter if there is one. */
  Method method(Method.Label label, Collection<Local> parameters, Block body) {
    return new Method(
        label,
        Stream.concat(parameters.stream(), meter.stream()).toList(),
        new Type.OfSort(label.operator().sort()),
        body);
  }

  /** If the call is known to be a normal form, its rules are not tried. */
  Value call(Operator operator, List<Value> each, boolean isNormal) {
    List<Value> arguments = operator.isWide() ? List.of(array(each)) : each;
    return isNormal || free.contains(operator)
        ? new Value.Construct(operator, arguments)
        : call(Method.Label.rules(operator), arguments);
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
    Optional<Link> link = runs.link(operator);
    if (link.isPresent() && operator.arity() == 1 && free.contains(operator)) {
      return new Value.OfRun(link.get(), Value.OfRun.Operation.EXTEND, arguments);
    }
    Method.Label label = new Method.Label(Method.Role.REPETITION, operator, through);
    repetitions.add(label);
    return call(label, arguments);
  }

  Set<Method.Label> repetitions() {
    return repetitions;
  }
}
