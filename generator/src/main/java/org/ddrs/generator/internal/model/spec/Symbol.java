package org.ddrs.generator.internal.model.spec;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import org.ddrs.generator.internal.model.source.Span;

/** An operator, with a value for each of its indices. */
public record Symbol(Operator operator, List<Integer> indices) implements FunctionSymbol {
  @Override
  public String id() {
    return indices.isEmpty()
        ? operator.name()
        : operator.name() + indices.toString().replace(" ", "");
  }

  @Override
  public Sort sort() {
    return operator.sort();
  }

  @Override
  public List<Sort> operandSorts() {
    return operator.operands().stream().map(Parameter.Operand::sort).toList();
  }

  @Override
  public Span span() {
    return operator.span();
  }

  @Override
  public Term.Application apply(List<Term> operands) {
    return new Term.Application(this, operands);
  }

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
