package org.ddrs.generator.internal.back.ir;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Access;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.OperatorKind;
import org.ddrs.generator.internal.model.spec.Sort;

/**
 * The result of a {@link Builtin} or an {@link Access}, of the Java method of an extern, or of the
 * public method of an operator in a used spec. In metered code, one whose time depends on its
 * operands has the meter as one more part.
 *
 * @param isPartial whether it may have no value. It must then stand where that is caught: in a
 *     {@link Try}, in a {@link Primitive#OR_FALSE}, or in a method that is only called there.
 */
public record Operation(Operator operation, boolean isPartial, List<Value> parts) implements Value {
  /** An access to some parts, whose types are sorts as that of the result is. */
  public static Operation access(Access access, Type result, Value... parts) {
    List<Sort> sorts = Stream.of(parts).map(part -> ((Type.OfSort) part.type()).sort()).toList();
    return new Operation(access.on(sorts, ((Type.OfSort) result).sort()), false, List.of(parts));
  }

  public boolean isExtern() {
    return operation.kind() instanceof OperatorKind.Extern;
  }

  public boolean isAccess() {
    return operation.kind() instanceof Access;
  }

  /** Whether it has the rules of a used spec applied. */
  public boolean isDelegated() {
    return !operation.computes();
  }

  /** Its parts without the meter. */
  public List<Value> operands() {
    return parts.subList(0, operation.arity());
  }

  public Optional<Value> meter() {
    return parts.stream().skip(operation.arity()).findFirst();
  }

  @Override
  public Type type() {
    return new Type.OfSort(operation.sort());
  }

  @Override
  public boolean canFail() {
    return isPartial || isExtern() || isDelegated() || meter().isPresent() || Value.super.canFail();
  }

  @Override
  public boolean isLazy(int place) {
    return place > 0 && operation.kind() instanceof Builtin builtin && builtin.isLazy();
  }

  @Override
  public Value with(List<Value> parts) {
    return new Operation(operation, isPartial, parts);
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.operation(this);
  }
}
