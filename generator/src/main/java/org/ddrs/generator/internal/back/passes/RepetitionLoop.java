package org.ddrs.generator.internal.back.passes;

import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;

/** The parts of a method that repeats an operator, as {@code Calls} makes it. */
record RepetitionLoop(Method method, Block.Select onCount) {
  static Optional<RepetitionLoop> of(Method method) {
    return method.label().role() == Label.Role.REPETITION
            && method.body() instanceof Block.Select onCount
        ? Optional.of(new RepetitionLoop(method, onCount))
        : Optional.empty();
  }

  Local count() {
    return method.parameters().get(0);
  }

  /** The arguments of the operator. */
  List<Local> arguments() {
    return method.parameters().subList(1, method.parameters().size());
  }

  /** The place of the argument that each result becomes. */
  int through() {
    return arguments().indexOf((Local) onCount.next().get(0).values().get(0));
  }

  /** What runs if the count is not 0. */
  Block step() {
    return onCount.next().get(1);
  }

  Method withStep(Block other) {
    return method.with(onCount.with(List.of(onCount.next().get(0), other)));
  }
}
