package org.ddrs.generator.internal.spec;

import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.source.Span;
import org.ddrs.runtime.Notation;
import org.ddrs.runtime.OperatorSyntax;
import org.jspecify.annotations.Nullable;

/**
 * A declared operator; with index parameters, a family of them.
 *
 * @param meaning its value in the integers: a polynomial in the names of its parameters
 * @param span the name in its declaration
 */
public record Operator(
    String name,
    List<Parameter> parameters,
    Sort sort,
    Notation notation,
    Optional<Arithmetic> meaning,
    String comment,
    Span span) {

  /** The number of parameters, indices included. */
  public int arity() {
    return parameters.size();
  }

  public List<Parameter.Operand> operands() {
    return only(Parameter.Operand.class);
  }

  public List<Parameter.Index> indices() {
    return only(Parameter.Index.class);
  }

  /** The symbols of the family; one, if there are no indices. */
  public List<Symbol> members() {
    return new Box(indices().stream().map(Parameter.Index::range).toList())
        .tuples().stream().map(indices -> new Symbol(this, indices)).toList();
  }

  private <T extends Parameter> List<T> only(Class<T> kind) {
    return parameters.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** This operator as the runtime's reader and printer know it. */
  public OperatorSyntax syntax() {
    return new OperatorSyntax(
        name, sort.name(), parameters.stream().map(Operator::slot).toList(), notation);
  }

  private static OperatorSyntax.Slot slot(Parameter parameter) {
    return parameter instanceof Parameter.Index index
        ? new OperatorSyntax.IndexSlot(index.range().low(), index.range().high())
        : new OperatorSyntax.TermSlot(((Parameter.Operand) parameter).sort().name());
  }

  /** A signature has one operator of each name, and operators are compared in every inner loop. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Operator operator && name.equals(operator.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
