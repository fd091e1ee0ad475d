package org.ddrs.generator.internal.model.spec;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;

/** A function symbol of the rewrite system: an operator, with a value for each of its indices. */
public record Symbol(Operator operator, List<Integer> indices) {
  /** Merges the indices with the given operands, into the order of the operator's parameters. */
  public <T> List<T> arguments(IntFunction<? extends T> index, List<? extends T> operands) {
    Iterator<Integer> nextIndex = indices.iterator();
    Iterator<? extends T> nextOperand = operands.iterator();
    List<T> arguments = new ArrayList<>();
    for (Parameter parameter : operator.parameters()) {
      arguments.add(
          parameter instanceof Parameter.Index
              ? index.apply(nextIndex.next())
              : nextOperand.next());
    }
    return arguments;
  }
}
