package org.ddrs.generator.internal.back.optimise;

import java.util.List;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Term;

/** An expression with no effects. */
public sealed interface Value
    permits Local,
        Value.Constant,
        Value.Literal,
        Value.Computed,
        Value.Field,
        Value.Call,
        Value.Construct,
        Value.Element,
        Value.Array,
        Value.Blank,
        Value.OfRun,
        Value.Least,
        Value.Ordinal,
        Value.Refilled {
  Type type();

  default List<Value> parts() {
    return List.of();
  }

  /** The same operation on other parts. */
  default Value with(List<Value> parts) {
    if (this instanceof Computed computed) {
      return new Computed(computed.operation(), parts);
    } else if (this instanceof Field field) {
      return new Field(parts.get(0), field.constructor(), field.place());
    } else if (this instanceof Element element) {
      return new Element(parts.get(0), element.place(), element.type());
    } else if (this instanceof OfRun run) {
      return new OfRun(run.link(), run.operation(), parts);
    } else if (this instanceof Ordinal ordinal) {
      return new Ordinal(parts.get(0), ordinal.constants());
    } else if (this instanceof Refilled refilled) {
      return new Refilled(refilled.hole(), parts.get(0), parts.get(1));
    } else if (this instanceof Least) {
      return new Least(parts);
    } else if (this instanceof Array) {
      return new Array(parts);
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
  record Field(Value term, Operator constructor, int place) implements Value {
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
  }

  /** The place of a term among all the constants that it can be. */
  record Ordinal(Value term, List<Operator> constants) implements Value {
    @Override
    public Type type() {
      return Type.INDEX;
    }

    @Override
    public List<Value> parts() {
      return List.of(term);
    }
  }

  /** A term that nothing else refers to, with another in its hole. No one can see it change. */
  record Refilled(Hole hole, Value term, Value content) implements Value {
    @Override
    public Type type() {
      return new Type.OfSort(hole.constructor().sort());
    }

    @Override
    public List<Value> parts() {
      return List.of(term, content);
    }
  }

  /** The lesser of two counts. */
  record Least(List<Value> parts) implements Value {
    @Override
    public Type type() {
      return Type.INDEX;
    }
  }

  /** Something about a run of a constructor, which is stored as a count. */
  record OfRun(Link link, Operation operation, List<Value> parts) implements Value {
    /** What is computed. */
    public enum Operation {
      /** The length of a run. */
      COUNT,
      /** What is below a run. */
      BASE,
      /** The length of the run at the root of any term, which may be 0. */
      COUNT_OF,
      /** What is below that. */
      BASE_OF,
      /** A run less so many of its operators. */
      DROP,
      /** Some term with the same root as that, which takes no allocation. */
      PEEK,
      /** So many operators above a term, which are known to make a normal form. */
      EXTEND
    }

    @Override
    public Type type() {
      return operation == Operation.COUNT || operation == Operation.COUNT_OF
          ? Type.INDEX
          : new Type.OfSort(link.operator().sort());
    }
  }

  /** What an array is known to hold at one place. */
  record Element(Value array, int place, Type type) implements Value {
    @Override
    public List<Value> parts() {
      return List.of(array);
    }
  }

  /** An array of these values; or, if they are arrays, of their elements. */
  record Array(List<Value> parts) implements Value {
    @Override
    public Type type() {
      return Type.ARRAY;
    }
  }

  /** A new array with nothing in it yet. */
  record Blank(int length) implements Value {
    @Override
    public Type type() {
      return Type.ARRAY;
    }
  }

  /** The result of a method. */
  record Call(Method.Label method, Type type, List<Value> parts) implements Value {}

  /** A value of a built-in sort. */
  record Literal(Term.Literal value) implements Value {
    @Override
    public Type type() {
      return new Type.OfSort(value.sort());
    }
  }

  /** A term that is known to be a normal form. A wide one has one part, an array. */
  record Construct(Operator constructor, List<Value> parts) implements Value {
    @Override
    public Type type() {
      return new Type.OfSort(constructor.sort());
    }
  }
}
