package org.ddrs.generator.internal.back.passes;

import java.util.Optional;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Operation;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Access;
import org.ddrs.generator.internal.model.spec.Access.Step;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;

/** Makes and recognises the accesses to lists in the methods of one operator. */
final class Accesses {
  private final Sort index;
  private final Sort truth;

  Accesses(Operator operator) {
    this.index = Sort.of(LiteralType.INT, operator.span());
    this.truth = Sort.of(LiteralType.BOOLEAN, operator.span());
  }

  static boolean is(Step step, Value value) {
    return value instanceof Operation own
        && own.operation().kind() instanceof Access access
        && access.step() == step;
  }

  static boolean isList(Type type) {
    return type instanceof Type.OfSort own && own.sort().isList();
  }

  /** A step whose result has the type of its first operand. */
  static Value of(Step step, Value... parts) {
    return of(step, parts[0].type(), parts);
  }

  static Value of(Step step, Type result, Value... parts) {
    return Operation.access(new Access(step, Optional.empty()), result, parts);
  }

  Local index(String name) {
    return new Local(name, new Type.OfSort(index));
  }

  Value number(int value) {
    return new Value.Literal(new Term.Literal(index, value));
  }

  Value size(Value list) {
    return of(Step.SIZE, new Type.OfSort(index), list);
  }

  Value plus(Value place, Value more) {
    return more.equals(number(0)) ? place : of(Step.PLUS, place, more);
  }

  Value isAtLeast(Value length, int least) {
    return of(Step.AT_LEAST, new Type.OfSort(truth), length, number(least));
  }
}
