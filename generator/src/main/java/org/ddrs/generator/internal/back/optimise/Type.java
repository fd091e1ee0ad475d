package org.ddrs.generator.internal.back.optimise;

import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;

/** The type of a value. */
public sealed interface Type {
  Type INDEX = new Index();
  Type METER = new OfMeter();
  Type ARRAY = new OfArray();

  static Type of(Parameter parameter) {
    return parameter instanceof Parameter.Operand operand ? new OfSort(operand.sort()) : INDEX;
  }

  /** Whether its values are strings or numbers of the rules. */
  static boolean isBuiltIn(Type type) {
    return type instanceof OfSort any && any.sort().isBuiltIn();
  }

  static boolean isLong(Type type) {
    return type instanceof OfSort any && any.sort().is(LiteralType.LONG);
  }

  /** An {@code int}. */
  record Index() implements Type {}

  /** What counts the steps of metered code. */
  record OfMeter() implements Type {}

  /** An {@code Object[]}: the arguments of a wide operator, or a frame. */
  record OfArray() implements Type {}

  /** Any normal form of a sort. */
  record OfSort(Sort sort) implements Type {}

  /** This one literal. */
  record OfLiteral(Term.Literal literal) implements Type {}

  /** A normal form with this operator at its root. */
  record OfConstructor(Operator operator) implements Type {}
}
