package org.ddrs.generator.internal.model.spec;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.runtime.Notation;
import org.jspecify.annotations.Nullable;

/**
 * An operator, with a value for each of its indices. The operator is one of the spec's, or one that
 * a proof of termination has added to them.
 */
public final class Symbol implements FunctionSymbol {
  private final Operator operator;
  private final List<Integer> indices;
  private final boolean isMarked;

  /** Kept, because every new term hashes its symbol. */
  private final int hash;

  public Symbol(Operator operator, List<Integer> indices) {
    this(operator, indices, false);
  }

  public Symbol(Operator operator, List<Integer> indices, boolean isMarked) {
    this.operator = operator;
    this.indices = indices;
    this.isMarked = isMarked;
    this.hash = 31 * operator.hashCode() + indices.hashCode();
  }

  public Operator operator() {
    return operator;
  }

  public List<Integer> indices() {
    return indices;
  }

  @Override
  public boolean isMarked() {
    return isMarked;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Symbol that
            && hash == that.hash
            && operator.equals(that.operator)
            && indices.equals(that.indices));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String id() {
    return withIndices(operator.name());
  }

  @Override
  public String text() {
    Notation notation = operator.notation();
    return withIndices(notation.form() == Notation.Form.CALL ? notation.symbol() : operator.name());
  }

  private String withIndices(String name) {
    return indices.isEmpty() ? name : name + indices.toString().replace(" ", "");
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
  public int arity() {
    return operator.arity() - indices.size();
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
          parameter.<T>match(operand -> nextOperand.next(), own -> index.apply(nextIndex.next())));
    }
    return arguments;
  }
}
