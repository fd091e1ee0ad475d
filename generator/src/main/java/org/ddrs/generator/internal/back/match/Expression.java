package org.ddrs.generator.internal.back.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Access;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;

/** A right side, or a side of a condition, with its variables replaced by their positions. */
public sealed interface Expression {
  /** Has a method for each kind of expression, so that a missing case does not compile. */
  interface Visitor<R> {
    R at(Position position);

    R constant(int index);

    R literal(Term.Literal literal);

    R computed(Computed computed);

    R call(Call call);

    R repetition(Repetition repetition);

    R number(IndexValue number);

    R operation(Operation operation);

    R equal(Equal equal);

    R accessed(Accessed accessed);

    R extension(Extension extension);

    R exists(Exists exists);
  }

  <R> R accept(Visitor<R> visitor);

  default List<Expression> parts() {
    return List.of();
  }

  /** This expression and all inside it, outermost first. */
  default Stream<Expression> all() {
    List<Expression> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).parts());
    }
    return all.stream();
  }

  /** The operator whose rules, or whose Java method, it runs on its parts. */
  default Optional<Operator> callee() {
    return Optional.empty();
  }

  /** Whether it is a built-in operation or the call of an extern. */
  default boolean isComputation() {
    return this instanceof Operation || callee().filter(Operator::computes).isPresent();
  }

  /** Whether an operation in it may have no value. */
  default boolean canBeUndefined() {
    return all().anyMatch(each -> each instanceof Operation own && own.isPartial());
  }

  /** The term or index at a position. */
  record At(Position position) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.at(position);
    }
  }

  /** A fixed index. */
  record Constant(int value) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.constant(value);
    }
  }

  /** A value of a built-in sort. */
  record Literal(Term.Literal value) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.literal(value);
    }
  }

  /** Arithmetic on two indices, never a power. Expansion has shown that it does not overflow. */
  record Computed(Arithmetic.Operation operation, List<Expression> parts) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.computed(this);
    }
  }

  /** The normal form of an operator applied to one argument for each of its parameters. */
  record Call(Operator operator, List<Expression> parts) implements Expression {
    @Override
    public Optional<Operator> callee() {
      return Optional.of(operator);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.call(this);
    }
  }

  /** A call made several times; {@code parts} has the count and then the arguments of the first. */
  record Repetition(Operator operator, int through, List<Expression> parts) implements Expression {
    @Override
    public Optional<Operator> callee() {
      return Optional.of(operator);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.repetition(this);
    }
  }

  /** An index as a value of the type {@code int} or {@code long}. */
  record IndexValue(Sort sort, Expression index) implements Expression {
    @Override
    public List<Expression> parts() {
      return List.of(index);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.number(this);
    }
  }

  /**
   * The result of a {@link Builtin}.
   *
   * @param isPartial whether it may have no value, though its operands have
   */
  record Operation(Operator operator, boolean isPartial, List<Expression> parts)
      implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.operation(this);
    }
  }

  /** The result of an {@link Access}. */
  record Accessed(Operator operator, List<Expression> parts) implements Expression {
    public Access access() {
      return (Access) operator.kind();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.accessed(this);
    }
  }

  /**
   * The normal form of a result, joined to the operands that its rule has left out of a chain.
   * Those may be none.
   *
   * @param isAfter whether the result comes after them
   */
  record Extension(Operator operator, boolean isAfter, Expression result, Expression operands)
      implements Expression {
    @Override
    public List<Expression> parts() {
      return List.of(result, operands);
    }

    @Override
    public Optional<Operator> callee() {
      return Optional.of(operator);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.extension(this);
    }
  }

  /**
   * Whether some conditions that search can be met.
   *
   * @param tree has one clause, and catches no undefined value
   * @param parts all that the tree evaluates
   */
  record Exists(DecisionTree tree, List<Expression> parts) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.exists(this);
    }
  }

  /** Whether the two sides of a condition are the same term. */
  record Equal(List<Expression> parts) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.equal(this);
    }
  }
}
