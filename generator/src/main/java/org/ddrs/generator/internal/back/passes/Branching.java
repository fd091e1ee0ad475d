package org.ddrs.generator.internal.back.passes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.RunOperation;
import org.ddrs.generator.internal.back.ir.Value;

/**
 * Finds the recursion that is likely to make one call many times.
 *
 * <p>It must branch: some way through a method makes two recursive calls. A chain such as {@code
 * plus(plus(x, y), y)} counts as one, since it passes on a result that is new each time. And on
 * some way the calls must overlap, as {@code fib(x)} and {@code fib(S(x))} do. They do not if they
 * divide an argument among them, as {@code size(l)} and {@code size(r)} do, for then there are no
 * more calls than that argument has nodes.
 */
final class Branching {
  /** Comparing more reads than this with each other takes too long. They count as divided. */
  private static final int MOST_READS = 64;

  private final Set<Label> component;
  private final Set<Label> branching = new HashSet<>();
  private boolean overlaps;

  private Branching(Set<Label> component) {
    this.component = component;
  }

  /** The methods at which such recursion branches. */
  static Set<Label> withRepeats(Program program, CallGraph graph) {
    Map<Label, Method> methods = program.byLabel();
    Set<Label> found = new HashSet<>();
    for (Set<Label> component : graph.components()) {
      Branching search = new Branching(component);
      component.stream()
          .filter(label -> !Collections.disjoint(component, graph.callees(label)))
          .forEach(label -> search.visit(requireNonNull(methods.get(label))));
      if (search.overlaps) {
        found.addAll(search.branching);
      }
    }
    return found;
  }

  private void visit(Method method) {
    Facts.visit(
        method,
        (block, facts) -> {
          if (block.next().isEmpty()) {
            Block end = block instanceof Block.Continue jump ? method.asCall(jump) : block;
            List<Value> calls =
                Stream.concat(facts.edges().map(Facts.Edge::from), Stream.of(end))
                    .flatMap(statement -> statement.values().stream())
                    .flatMap(Value::all)
                    .filter(this::recurses)
                    .toList();
            if (calls.stream().filter(call -> startsChain(call, facts)).count() > 1) {
              branching.add(method.label());
            }
            overlaps =
                overlaps
                    || overlap(
                        calls.stream().map(call -> reads(call.parts(), facts)).toList(),
                        method.parameters());
          }
        });
  }

  private boolean recurses(Value value) {
    return value instanceof Value.Call call && component.contains(call.method());
  }

  private boolean startsChain(Value call, Facts facts) {
    return call.parts().stream().map(facts::resolve).noneMatch(this::recurses);
  }

  /** What some values read, each as a parameter and the fields below it. A call hides its reads. */
  private List<List<Object>> reads(List<Value> values, Facts facts) {
    List<List<Object>> reads = new ArrayList<>();
    Deque<Value> pending = new ArrayDeque<>(values);
    for (int steps = 0; !pending.isEmpty() && steps < MOST_READS * MOST_READS; steps++) {
      Value next = facts.resolve(pending.pop());
      if (facts.root(next) instanceof Local) {
        reads.add(position(next, facts));
      } else if (!recurses(next) && !RunOperation.COUNT.gives(next)) {
        pending.addAll(next.parts());
      }
    }
    return reads;
  }

  private static List<Object> position(Value path, Facts facts) {
    List<Object> position = new ArrayList<>();
    facts.parent(path).ifPresent(parent -> position.addAll(position(parent, facts)));
    position.add(path instanceof Value.Field field ? field.place() : path);
    return position;
  }

  private static boolean overlap(List<List<List<Object>>> calls, List<Local> parameters) {
    List<List<Object>> all = calls.stream().flatMap(List::stream).toList();
    if (all.size() > MOST_READS || areDisjoint(all)) {
      return false;
    }
    return parameters.stream()
        .noneMatch(
            parameter ->
                calls.stream().noneMatch(reads -> of(parameter, reads).isEmpty())
                    && areDisjoint(of(parameter, all)));
  }

  private static List<List<Object>> of(Local parameter, List<List<Object>> reads) {
    return reads.stream().filter(read -> read.get(0).equals(parameter)).toList();
  }

  private static boolean areDisjoint(List<List<Object>> reads) {
    return reads.stream()
        .allMatch(
            outer ->
                reads.stream()
                        .filter(inner -> Collections.indexOfSubList(inner, outer) == 0)
                        .count()
                    == 1);
  }
}
