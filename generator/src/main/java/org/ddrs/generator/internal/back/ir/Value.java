package org.ddrs.generator.internal.back.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * An expression. It changes no term and no local: only a {@link Block} stores. Its parts are
 * evaluated first, from left to right, but for {@linkplain #isLazy lazy} ones. Every term that it
 * gives is a normal form.
 */
public sealed interface Value
    permits Local,
        Value.Index,
        Value.Bits,
        Value.Literal,
        Value.Field,
        Value.Construct,
        Value.Call,
        Value.Computed,
        Value.OfRun,
        Operation {
  /** Has a method for each kind of value, so that a missing case does not compile. */
  interface Visitor<R> {
    R local(Local local);

    R index(Index index);

    R bits(Bits word);

    R literal(Literal literal);

    R field(Field field);

    R construct(Construct term);

    R call(Call call);

    R computed(Computed computed);

    R ofRun(OfRun run);

    R operation(Operation operation);
  }

  <R> R accept(Visitor<R> visitor);

  Type type();

  default List<Value> parts() {
    return List.of();
  }

  /** The same operation on other parts. */
  Value with(List<Value> parts);

  default Value with(int place, Value part) {
    List<Value> parts = new ArrayList<>(parts());
    parts.set(place, part);
    return with(List.copyOf(parts));
  }

  default Value part(int place) {
    return parts().get(place);
  }

  /** The same operation, with each of its own parts changed. */
  default Value map(UnaryOperator<Value> change) {
    Value[] parts = new Value[parts().size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = change.apply(part(i));
    }
    return parts.length == 0 ? this : with(List.of(parts));
  }

  /** Changes every value inside this one, innermost first, and then the result. */
  default Value rewrite(UnaryOperator<Value> change) {
    return change.apply(map(part -> part.rewrite(change)));
  }

  /** This value and all values inside it, outermost first. */
  default Stream<Value> all() {
    List<Value> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).parts());
    }
    return all.stream();
  }

  /** Whether evaluating it may throw or never end. A pass must not drop such a value. */
  default boolean canFail() {
    return parts().stream().anyMatch(Value::canFail);
  }

  /** Whether a part may be left unevaluated, or its failure caught. It must then stay in place. */
  default boolean isLazy(int place) {
    return false;
  }

  /** Whether it only reads a local, or a field of one. */
  default boolean isPath() {
    return this instanceof Local || (this instanceof Field && part(0).isPath());
  }

  /** The paths that it reads, without the shorter ones that those go through. */
  default Stream<Value> paths() {
    return isPath() ? Stream.of(this) : parts().stream().flatMap(Value::paths);
  }

  default boolean calls(Label method) {
    return this instanceof Call call && call.method().equals(method);
  }

  /** The operator that it applies to its parts, by building a term or by calling the rules. */
  default Optional<Operator> operator() {
    return Optional.empty();
  }

  /** A fixed index or count. */
  record Index(int value) implements Value {
    @Override
    public Type type() {
      return Type.Basic.INDEX;
    }

    @Override
    public Value with(List<Value> parts) {
      return this;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.index(this);
    }
  }

  /** A fixed word. */
  record Bits(long value, Type.Word type) implements Value {
    @Override
    public Value with(List<Value> parts) {
      return this;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.bits(this);
    }
  }

  /** A value of the rules. */
  record Literal(Term.Literal term) implements Value {
    @Override
    public Type type() {
      return new Type.OfSort(term.sort());
    }

    @Override
    public Value with(List<Value> parts) {
      return this;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.literal(this);
    }
  }

  /** An argument of a term whose constructor is known. */
  record Field(Value term, Operator constructor, int place) implements Value {
    /** All arguments of such a term. */
    public static List<Value> of(Value term, Operator constructor) {
      return IntStream.range(0, constructor.arity())
          .<Value>mapToObj(place -> new Field(term, constructor, place))
          .toList();
    }

    public Parameter parameter() {
      return constructor.parameters().get(place);
    }

    @Override
    public Type type() {
      return Type.of(parameter());
    }

    @Override
    public List<Value> parts() {
      return List.of(term);
    }

    @Override
    public Value with(List<Value> parts) {
      return new Field(parts.get(0), constructor, place);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.field(this);
    }
  }

  /** Builds a term to which no rule applies. */
  record Construct(Operator constructor, List<Value> parts) implements Value {
    @Override
    public Type type() {
      return new Type.OfSort(constructor.sort());
    }

    @Override
    public Optional<Operator> operator() {
      return Optional.of(constructor);
    }

    @Override
    public Value with(List<Value> parts) {
      return new Construct(constructor, parts);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.construct(this);
    }
  }

  /** The result of a method. */
  record Call(Label method, List<Value> parts) implements Value {
    @Override
    public Type type() {
      return method.result();
    }

    /** The IR is made without a proof of termination. */
    @Override
    public boolean canFail() {
      return true;
    }

    @Override
    public Optional<Operator> operator() {
      return Optional.of(method.operator()).filter(own -> method.role() == Label.Role.RULES);
    }

    @Override
    public Value with(List<Value> parts) {
      return new Call(method, parts);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.call(this);
    }
  }

  /** The result of a primitive. */
  record Computed(Primitive primitive, Type type, List<Value> parts) implements Value {
    @Override
    public boolean canFail() {
      return primitive.canFail() || Value.super.canFail();
    }

    @Override
    public boolean isLazy(int place) {
      return primitive == Primitive.OR_FALSE;
    }

    @Override
    public Value with(List<Value> parts) {
      return new Computed(primitive, type, parts);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.computed(this);
    }
  }

  /** An operation on the terms of a constructor that has the layout {@link Layout.Run}. */
  record OfRun(RunOperation operation, Operator constructor, List<Value> parts) implements Value {
    @Override
    public Type type() {
      return operation == RunOperation.COUNT
          ? Type.Basic.INDEX
          : new Type.OfSort(constructor.sort());
    }

    @Override
    public boolean canFail() {
      return operation == RunOperation.EXTEND || Value.super.canFail();
    }

    @Override
    public Value with(List<Value> parts) {
      return new OfRun(operation, constructor, parts);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.ofRun(this);
    }
  }
}
