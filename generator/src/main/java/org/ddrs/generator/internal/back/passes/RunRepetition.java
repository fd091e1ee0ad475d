package org.ddrs.generator.internal.back.passes;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.back.ir.Arm;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Layout;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.RunOperation;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Operator;

/**
 * Repeats a constructor that is stored as a count by adding to that count.
 *
 * <pre>
 * return repeatSucc(n, x)    becomes    return extend(n, x)
 * </pre>
 *
 * <p>That is sound for a constructor with no rules. For another, such as {@code S} with the rule
 * {@code S(P(x)) = x}, the loop of the repetition ends in this way once its term is a run, provided
 * that no rule matches the constructor above a run.
 */
final class RunRepetition {
  private RunRepetition() {}

  static Program extendRuns(Program program) {
    LeftSides leftSides = new LeftSides(program);
    Set<Label> methods = program.byLabel().keySet();
    UnaryOperator<Value> extend =
        value ->
            value instanceof Value.Call call
                    && call.method().role() == Label.Role.REPETITION
                    && call.method().operator().arity() == 1
                    && program.run(call.method().operator()).isPresent()
                    && !methods.contains(Label.rules(call.method().operator()))
                ? new Value.OfRun(RunOperation.EXTEND, call.method().operator(), call.parts())
                : value;
    return program.map(
        method ->
            RepetitionLoop.of(method)
                .map(loop -> withExit(loop, program, leftSides))
                .orElseGet(() -> method.mapValues(value -> value.rewrite(extend))));
  }

  private static Method withExit(RepetitionLoop loop, Program program, LeftSides leftSides) {
    Operator operator = loop.method().label().operator();
    Optional<Layout.Run> run = program.run(operator).filter(own -> own.spine() == loop.through());
    if (run.isEmpty()) {
      return loop.method();
    }
    List<Operator> roots =
        IntStream.range(0, operator.arity())
            .mapToObj(place -> run.get().constants().getOrDefault(place, operator))
            .toList();
    Block block =
        new Block.Return(
            RunOperation.EXTEND.of(operator, loop.count(), loop.arguments().get(loop.through())));
    for (int place = 0; place < roots.size(); place++) {
      Arm<Local> arm = new Arm<>(Local.refined(roots.get(place)), block);
      block = new Block.Match(loop.arguments().get(place), List.of(arm), Optional.of(loop.step()));
    }
    return leftSides.isIrreducible(operator, roots) ? loop.withStep(block) : loop.method();
  }
}
