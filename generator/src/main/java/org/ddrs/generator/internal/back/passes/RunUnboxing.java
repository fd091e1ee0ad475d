package org.ddrs.generator.internal.back.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.RunOperation;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Operator;

/**
 * Passes runs as a base and a count, where an accelerated rule shortens several at once. What is
 * left of the longer ones is then not built.
 *
 * <pre>
 * return less(drop(a, n), drop(b, n))
 * </pre>
 *
 * <p>becomes a call of {@code lessOfSuccSucc} with the base and the count of each argument. That
 * copy has {@code box(count, base)} in the place of each parameter, which is sound as it stands;
 * {@link RunTests} then removes the boxes. Its tail calls stay in the copy, so loops stay loops.
 * They evaluate their unboxed arguments first, so a method that can throw gets no copy.
 */
final class RunUnboxing {
  /** The copies are told apart by the constructor of the run at each unboxed place. */
  private final Copies<Map<Integer, Operator>> copies;

  private final Effects effects;

  private RunUnboxing(Program program) {
    this.effects = new Effects(program);
    this.copies = new Copies<>(program);
  }

  static Program unbox(Program program) {
    RunUnboxing pass = new RunUnboxing(program);
    return pass.copies.change(method -> method.mapValues(value -> value.rewrite(pass::unbox)));
  }

  private Value unbox(Value call) {
    Map<Integer, Operator> runs = new TreeMap<>();
    for (int place = 0; place < call.parts().size(); place++) {
      if (call.part(place) instanceof Value.OfRun run && run.operation() == RunOperation.DROP) {
        runs.put(place, run.constructor());
      }
    }
    return (runs.size() < 2 ? Optional.<Method>empty() : copies.callee(call))
        .filter(callee -> !effects.canThrow(callee))
        .flatMap(
            callee ->
                copies.get(
                    callee,
                    runs,
                    callee.label(),
                    runs.values().stream(),
                    label -> copy(callee, runs, label)))
        .map(label -> unboxed(label, call.parts(), runs))
        .orElse(call);
  }

  /** Evaluates each unboxed argument twice. */
  private static Value unboxed(Label copy, List<Value> arguments, Map<Integer, Operator> runs) {
    List<Value> passed = new ArrayList<>();
    for (int place = 0; place < arguments.size(); place++) {
      Operator run = runs.get(place);
      Value argument = arguments.get(place);
      passed.addAll(
          run == null
              ? List.of(argument)
              : List.of(RunOperation.BASE.of(run, argument), RunOperation.COUNT.of(run, argument)));
    }
    return new Value.Call(copy, List.copyOf(passed));
  }

  private static Method copy(Method callee, Map<Integer, Operator> runs, Label label) {
    List<Local> parameters = new ArrayList<>();
    Map<Value, Value> boxes = new HashMap<>();
    StringJoiner comment =
        new StringJoiner(", ", callee.label().name() + "(", "), without building the inner terms.");
    for (Local parameter : callee.parameters()) {
      Operator run = runs.get(callee.parameters().indexOf(parameter));
      comment.add(run == null ? "_" : run.name() + "^_(_)");
      if (run == null) {
        parameters.add(parameter);
      } else {
        Local base = new Local(parameter.name() + "Base", parameter.type());
        Local count = new Local(parameter.name() + "Count", Type.Basic.INDEX);
        parameters.addAll(List.of(base, count));
        boxes.put(parameter, RunOperation.BOX.of(run, count, base));
      }
    }
    UnaryOperator<Block> stay =
        block ->
            block instanceof Block.Return end && end.value().calls(callee.label())
                ? tailCall(label, end.value(), runs)
                : block;
    Block body = callee.body().rewrite(stay).substitute(boxes);
    return new Method(label, comment.toString(), List.copyOf(parameters), body);
  }

  /** First puts each unboxed argument that is not cheap to evaluate in a local. */
  private static Block tailCall(Label copy, Value call, Map<Integer, Operator> runs) {
    for (int place : runs.keySet()) {
      Value argument = call.part(place);
      if (argument.canFail() || argument instanceof Value.Construct) {
        Local run = new Local("run", argument.type());
        return new Block.Let(run, argument, tailCall(copy, call.with(place, run), runs));
      }
    }
    return new Block.Return(unboxed(copy, call.parts(), runs));
  }
}
