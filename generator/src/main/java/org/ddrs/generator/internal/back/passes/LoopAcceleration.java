package org.ddrs.generator.internal.back.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Layout;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.RunOperation;
import org.ddrs.generator.internal.back.ir.Try;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.back.lower.Calls;
import org.ddrs.generator.internal.model.spec.Operator;

/**
 * Applies a rule that only shortens runs to a whole run at once, and has those runs stored as
 * counts. {@code x + S(y) = S(x + y)} removes one {@code S} from its second argument at each step:
 *
 * <pre>
 * return new succ(plus(x, succ.y))    becomes    let n = count(succ)
 *                                                return repeatSucc(n, plus(x, base(succ)))
 * </pre>
 *
 * <p>The result must have one recursive call, in which each argument is kept, is a run less some
 * operators, or is wrapped in a step. The call may be wrapped in a step too. A step is one
 * operator, once or more, whose other arguments do not change. This is sound if every test on the
 * way to the rule has the same outcome for as long as the runs last, and nothing can throw, since
 * the steps change their order.
 */
final class LoopAcceleration {
  private final Program program;
  private final Calls calls;
  private final Map<Operator, Layout.Run> runs;
  private final Method method;
  private final Facts facts;

  /** The parameters that differ from one iteration to the next. */
  private final Set<Value> changing = new HashSet<>();

  /** For each parameter that is shortened, the operators that one iteration removes, root first. */
  private final Map<Value, List<Local>> removed = new LinkedHashMap<>();

  private final Local tripCount = new Local("n", Type.Basic.INDEX);

  private LoopAcceleration(
      Program program, Calls calls, Map<Operator, Layout.Run> runs, Method method, Facts facts) {
    this.program = program;
    this.calls = calls;
    this.runs = runs;
    this.method = method;
    this.facts = facts;
  }

  static Program accelerate(Program program) {
    Calls calls = new Calls(program.methods().stream().map(Method::label));
    Map<Operator, Layout.Run> runs = new HashMap<>();
    Effects effects = new Effects(program);
    List<Method> methods = new ArrayList<>();
    for (Method method : program.methods()) {
      methods.add(
          Facts.rewrite(
              method,
              (block, facts) ->
                  block instanceof Block.Rule rule
                          && rule.origin().isApplied()
                          && !effects.canThrow(method)
                      ? new LoopAcceleration(program, calls, runs, method, facts)
                          .accelerate(rule)
                          .orElse(block)
                      : block));
    }
    methods.addAll(calls.added());
    return program.with(methods).withLayouts(runs);
  }

  private Optional<Block> accelerate(Block.Rule rule) {
    List<Block> statements = rule.rest().all().toList();
    if (!(statements.get(statements.size() - 1) instanceof Block.Return end)) {
      return Optional.empty();
    }
    return recursion(end.value())
        .filter(this::shortensRuns)
        .filter(call -> facts.edges().allMatch(this::repeats))
        .filter(
            call ->
                statements.stream()
                    .allMatch(each -> each == end || (Try.isStraight(each) && isFixed(each))))
        .flatMap(call -> lastCall(call).flatMap(last -> steps(end.value(), call, last)))
        .map(result -> rule.rest().rewrite(old -> old instanceof Block.Return ? end(result) : old))
        .map(
            rest ->
                new Block.Rule(
                    rule.origin().withNote("Applied as often as it can be, at once."), rest));
  }

  /** The innermost call of the method itself on a part of an argument. */
  private Optional<Value> recursion(Value value) {
    for (Value part : value.parts()) {
      Optional<Value> inner = recursion(part);
      if (inner.isPresent()) {
        return inner;
      }
    }
    return Optional.of(value)
        .filter(call -> call.calls(method.label()))
        .filter(call -> call.parts().stream().anyMatch(Value.Field.class::isInstance));
  }

  /** Whether each matched argument is either kept or a run less some operators, as one must be. */
  private boolean shortensRuns(Value call) {
    for (int place = 0; place < call.parts().size(); place++) {
      Local parameter = method.parameters().get(place);
      Optional<Local> root = facts.refined(parameter);
      if (!facts.isSame(call.part(place), parameter)) {
        changing.add(parameter);
        if (root.isPresent() && !shortens(parameter, root.get(), call.part(place))) {
          return false;
        }
      }
    }
    return !removed.isEmpty();
  }

  private boolean shortens(Local parameter, Local root, Value next) {
    Operator constructor = Facts.constructor(root);
    Optional<Layout.Run> run = next instanceof Value.Field ? layout(constructor) : Optional.empty();
    List<Local> links = new ArrayList<>();
    Value rest = next;
    while (rest instanceof Value.Field field
        && field.constructor().equals(constructor)
        && run.filter(own -> own.spine() == field.place()).isPresent()) {
      links.add(0, (Local) field.term());
      rest = facts.resolve(field.term());
    }
    removed.put(parameter, links);
    return rest.equals(parameter);
  }

  private Optional<Layout.Run> layout(Operator constructor) {
    return Layout.Run.of(constructor, program.normalForms());
  }

  /** Whether the next iteration goes the same way at a statement, if the runs are long enough. */
  private boolean repeats(Facts.Edge edge) {
    if (edge.from() instanceof Block.Join) {
      // The tests before a jump are not known in its target.
      return edge.branch() == 1;
    }
    if (edge.from() instanceof Try) {
      // Nor is the value that was undefined.
      return false;
    }
    return isFixed(edge.from())
        || (edge.from() instanceof Block.Match match && isRemoved(match.term()));
  }

  /** Whether a path leads to an operator that an iteration removes, or to a constant beside it. */
  private boolean isRemoved(Value path) {
    List<Local> links = removed.getOrDefault(facts.root(path), List.of());
    return links.stream().map(facts::resolve).anyMatch(path::equals)
        || (path instanceof Value.Field field
            && links.contains(field.term())
            && field.place() != layout(field.constructor()).orElseThrow().spine());
  }

  private boolean isFixed(Block statement) {
    return statement.values().stream().allMatch(this::isFixed);
  }

  /** A named local counts as fixed, since every statement that declares one is checked to be. */
  private boolean isFixed(Value value) {
    return value
        .all()
        .filter(Local.class::isInstance)
        .map(facts::root)
        .noneMatch(changing::contains);
  }

  /** The call that is left after the last iteration. */
  private Optional<Value> lastCall(Value call) {
    Optional<Value> last = Optional.of(call);
    for (int i = 0; i < call.parts().size(); i++) {
      int place = i;
      Local parameter = method.parameters().get(place);
      Optional<Value> argument =
          removed.containsKey(parameter)
              ? Optional.of(remainder(removed.get(parameter)))
              : changing.contains(parameter)
                  ? steps(call.part(place), parameter, parameter)
                  : Optional.of(parameter);
      last = last.flatMap(own -> argument.map(value -> own.with(place, value)));
    }
    return last;
  }

  private Value remainder(List<Local> links) {
    Operator constructor = Facts.constructor(links.get(0));
    return removed.size() == 1 && links.size() == 1
        ? RunOperation.BASE.of(constructor, links.get(0))
        : RunOperation.DROP.of(
            constructor, links.get(0), scaled(tripCount, Primitive.MULTIPLY, links));
  }

  /**
   * Repeats the steps of a context around its hole for all iterations, with a seed in the hole.
   * They can be reordered like this because they are all the same.
   */
  private Optional<Value> steps(Value context, Value hole, Value seed) {
    if (context.equals(hole)) {
      return Optional.of(seed);
    }
    int[] varying =
        IntStream.range(0, context.parts().size()).filter(i -> !isFixed(context.part(i))).toArray();
    if (context.operator().isEmpty() || varying.length != 1) {
      return Optional.empty();
    }
    int through = varying[0];
    Value inner = context.part(through);
    boolean isUniform =
        inner.equals(hole)
            || (inner.operator().equals(context.operator())
                && inner.with(through, inner).parts().equals(context.parts()));
    return (isUniform ? steps(inner, hole, seed) : Optional.<Value>empty())
        .map(first -> context.with(through, first).parts().stream())
        .map(parts -> Stream.concat(Stream.of(tripCount), parts).toList())
        .map(parts -> calls.repeat(context.operator().get(), through, parts));
  }

  /** Returns the result, after the trip count is computed. The runs get their layout here. */
  private Block end(Value result) {
    List<Value> counts = new ArrayList<>();
    for (List<Local> links : removed.values()) {
      Operator constructor = Facts.constructor(links.get(0));
      runs.put(constructor, layout(constructor).orElseThrow());
      counts.add(scaled(RunOperation.COUNT.of(constructor, links.get(0)), Primitive.DIVIDE, links));
    }
    Block end = new Block.Return(result);
    return end.freeLocals().contains(tripCount)
        ? new Block.Let(tripCount, counts.stream().reduce(Primitive.MIN::of).orElseThrow(), end)
        : end;
  }

  private static Value scaled(Value count, Primitive operation, List<Local> links) {
    return links.size() == 1 ? count : operation.of(count, new Value.Index(links.size()));
  }
}
