package org.ddrs.generator.internal.back.passes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Arm;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Cached;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.RunOperation;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Range;

/**
 * Merges methods that call each other in tail position into one, with a parameter that says whose
 * turn it is. {@link TailCalls} then makes a loop of it.
 *
 * <pre>
 * even(x):                   becomes    even(x):
 *   ...                                   return evenOrOdd(0, x)
 *   return odd(succ.y)                  evenOrOdd(turn, x):
 *                                         select turn
 *                                         case 0:
 *                                           ...
 *                                           return evenOrOdd(1, succ.y)
 * </pre>
 *
 * <p>This is always sound. The methods share parameters of one type, and one that a method has no
 * use for gets a blank value.
 */
final class MutualTailCalls {
  /** A larger loop would be split again, and its jumps would be calls as before. */
  private static final Size LARGEST = new Size(5800, 22);

  private final Label label;
  private final List<Local> parameters =
      new ArrayList<>(List.of(new Local("turn", Type.Basic.INDEX)));
  private final List<Label> turns;

  /** The shared parameter for each of a method's own. */
  private final Map<Label, List<Local>> places = new HashMap<>();

  private MutualTailCalls(List<Method> cycle, Worklist worklist) {
    this.turns = cycle.stream().map(Method::label).toList();
    Label first = turns.get(0);
    String name = worklist.name(first.name() + "Or" + Label.capitalise(turns.get(1).name()));
    this.label = new Label(Label.Role.PART, first.operator(), name, first.result());
    for (Method method : cycle) {
      List<Local> taken = new ArrayList<>();
      method.parameters().forEach(own -> taken.add(share(own, taken)));
      places.put(method.label(), taken);
    }
  }

  static Program merge(Program program) {
    Map<Label, Method> methods = program.byLabel();
    List<Method> candidates = program.methods().stream().filter(MutualTailCalls::canMerge).toList();
    Worklist worklist = new Worklist(program);
    Map<Label, Method> entries = new HashMap<>();
    for (Set<Label> component : new CallGraph(candidates, MutualTailCalls::results).components()) {
      List<Method> cycle =
          component.stream().map(each -> requireNonNull(methods.get(each))).toList();
      if (cycle.size() > 1 && cycle.stream().anyMatch(each -> advances(each, component))) {
        MutualTailCalls loop = new MutualTailCalls(cycle, worklist);
        Method merged = loop.merged(cycle);
        if (Local.slots(merged.parameters()) < Operator.NARROW
            && Size.of(TailCalls.loop(merged).body()).fits(LARGEST)) {
          worklist.add(merged);
          cycle.forEach(each -> entries.put(each.label(), loop.entry(each)));
        }
      }
    }
    return worklist.changeOld(method -> entries.getOrDefault(method.label(), method));
  }

  /** A call of a cached or memoised method is not a tail call, since its result is stored. */
  private static boolean canMerge(Method method) {
    return method.label().hasRules()
        && !Memoisation.isAsked(method)
        && !method.has(Cached.class)
        && !method.has(Block.Join.class);
  }

  /**
   * Whether a call in the cycle takes something apart or computes. A cycle that only passes on and
   * builds is short or endless. It stays recursion, so that an endless one is reported.
   */
  private static boolean advances(Method method, Set<Label> cycle) {
    return CallGraph.calls(results(method))
        .filter(call -> cycle.contains(call.method()))
        .flatMap(call -> call.parts().stream())
        .anyMatch(
            argument ->
                argument instanceof Local
                    ? !method.parameters().contains(argument)
                    : !argument.parts().isEmpty()
                        && !(argument instanceof Value.Construct)
                        && !RunOperation.EXTEND.gives(argument));
  }

  private static Stream<Value> results(Method method) {
    return method
        .statements(Block.Return.class)
        .map(Block.Return::value)
        .filter(value -> value.type().equals(method.label().result()));
  }

  private Local share(Local own, List<Local> taken) {
    for (Local shared : parameters.subList(1, parameters.size())) {
      if (shared.type().equals(own.type()) && !taken.contains(shared)) {
        return shared;
      }
    }
    parameters.add(new Local(own.name(), own.type()));
    return parameters.get(parameters.size() - 1);
  }

  private Method merged(List<Method> cycle) {
    List<Arm<Range>> arms = new ArrayList<>();
    for (Method method : cycle) {
      Map<Local, Local> renamed = new HashMap<>();
      List<Local> shared = requireNonNull(places.get(method.label()));
      method.parameters().forEach(own -> renamed.put(own, shared.get(renamed.size())));
      arms.add(
          new Arm<>(
              Range.of(arms.size()), method.body().substitute(renamed).rewrite(this::redirect)));
    }
    String comment =
        turns.stream().map(Label::name).collect(Collectors.joining(", ", "By turns: ", "."));
    return new Method(
        label, comment, List.copyOf(parameters), new Block.Select(parameters.get(0), arms));
  }

  private Method entry(Method method) {
    return method.with(
        redirect(
            new Block.Return(new Value.Call(method.label(), List.copyOf(method.parameters())))));
  }

  /** Arguments that change their order are first put in locals, if more than one can fail. */
  private Block redirect(Block block) {
    if (!(block instanceof Block.Return end
        && end.value() instanceof Value.Call call
        && places.containsKey(call.method()))) {
      return block;
    }
    List<Local> shared = requireNonNull(places.get(call.method()));
    List<Integer> failing =
        IntStream.range(0, shared.size()).filter(i -> call.part(i).canFail()).boxed().toList();
    List<Integer> order = failing.stream().map(i -> parameters.indexOf(shared.get(i))).toList();
    if (!order.equals(order.stream().sorted().toList())) {
      int first = failing.get(0);
      Local value = new Local("value", call.part(first).type());
      return new Block.Let(
          value, call.part(first), redirect(new Block.Return(call.with(first, value))));
    }
    List<Value> arguments = new ArrayList<>();
    for (Local each : parameters) {
      arguments.add(
          shared.contains(each)
              ? call.part(shared.indexOf(each))
              : Primitive.UNUSED.of(each.type(), List.of()));
    }
    arguments.set(0, new Value.Index(turns.indexOf(call.method())));
    return new Block.Return(new Value.Call(label, List.copyOf(arguments)));
  }
}
