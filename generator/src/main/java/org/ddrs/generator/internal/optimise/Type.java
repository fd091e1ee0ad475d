package org.ddrs.generator.internal.optimise;

import org.ddrs.generator.internal.spec.Operator;
import org.ddrs.generator.internal.spec.Parameter;
import org.ddrs.generator.internal.spec.Sort;

/** The type of a value. */
public sealed interface Type {
  Type INDEX = new Index();
  Type METER = new OfMeter();

  static Type of(Parameter parameter) {
    return parameter instanceof Parameter.Operand operand ? new OfSort(operand.sort()) : INDEX;
  }

  /** An {@code int}. */
  record Index() implements Type {}

  /** What counts the steps of metered code. */
  record OfMeter() implements Type {}

  /** Any normal form of a sort. */
  record OfSort(Sort sort) implements Type {}

  /** A normal form with this operator at its root. */
  record OfConstructor(Operator operator) implements Type {}
}
