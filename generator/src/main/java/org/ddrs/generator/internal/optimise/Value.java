package org.ddrs.generator.internal.optimise;

import java.util.List;
import java.util.stream.Stream;
import org.ddrs.generator.internal.spec.Arithmetic;
import org.ddrs.generator.internal.spec.Operator;
import org.ddrs.generator.internal.spec.Parameter;

/** An expression with no effects. */
public sealed interface Value
    permits Local, Value.Constant, Value.Computed, Value.Field, Value.Call, Value.Construct {
  Type type();

  default List<Value> parts() {
    return List.of();
  }

  /** The same operation on other parts. */
  default Value with(List<Value> parts) {
    if (this instanceof Computed computed) {
      return new Computed(computed.operation(), parts);
    } else if (this instanceof Call call) {
      return new Call(call.method(), call.type(), parts);
    }
    return this instanceof Construct term ? new Construct(term.constructor(), parts) : this;
  }

  /** Every use of a local, from left to right. */
  default Stream<Local> locals() {
    return this instanceof Local local ? Stream.of(local) : parts().stream().flatMap(Value::locals);
  }

  /** A fixed index. */
  record Constant(int value) implements Value {
    @Override
    public Type type() {
      return Type.INDEX;
    }
  }

  /** Arithmetic on two indices. */
  record Computed(Arithmetic.Operation operation, List<Value> parts) implements Value {
    @Override
    public Type type() {
      return Type.INDEX;
    }
  }

  /** An argument of a term whose constructor is known. */
  record Field(Local term, Operator constructor, Parameter parameter) implements Value {
    @Override
    public Type type() {
      return Type.of(parameter);
    }

    @Override
    public List<Value> parts() {
      return List.of(term);
    }
  }

  /** The result of a method. */
  record Call(Method.Label method, Type type, List<Value> parts) implements Value {}

  /** A term that is known to be a normal form. */
  record Construct(Operator constructor, List<Value> parts) implements Value {
    @Override
    public Type type() {
      return new Type.OfSort(constructor.sort());
    }
  }
}
