package org.ddrs.generator.internal.model.spec;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;

/**
 * What stands in braces after {@code means} or {@code ensures}: an expression on the values that
 * terms mean. It always has a value, which {@code value.Valuer} defines.
 */
public sealed interface Denotation {
  Domain domain();

  /** Applies the function for this kind. A new kind is then a compile error in each caller. */
  <R> R match(
      Function<Constant, R> constant,
      Function<Truth, R> truth,
      Function<Argument, R> argument,
      Function<Operation, R> operation);

  /** An integer. */
  record Constant(BigInteger value) implements Denotation {
    @Override
    public Domain domain() {
      return Domain.INTEGER;
    }

    @Override
    public <R> R match(
        Function<Constant, R> constant,
        Function<Truth, R> truth,
        Function<Argument, R> argument,
        Function<Operation, R> operation) {
      return constant.apply(this);
    }
  }

  /** {@code true} or {@code false}. */
  record Truth(boolean value) implements Denotation {
    @Override
    public Domain domain() {
      return Domain.BOOLEAN;
    }

    @Override
    public <R> R match(
        Function<Constant, R> constant,
        Function<Truth, R> truth,
        Function<Argument, R> argument,
        Function<Operation, R> operation) {
      return truth.apply(this);
    }
  }

  /**
   * The value of an argument.
   *
   * @param position among all the parameters, indices too; their number stands for {@code result}
   */
  record Argument(int position, Domain domain) implements Denotation {
    @Override
    public <R> R match(
        Function<Constant, R> constant,
        Function<Truth, R> truth,
        Function<Argument, R> argument,
        Function<Operation, R> operation) {
      return argument.apply(this);
    }
  }

  /**
   * An operation. Its operands have one domain, but for the test of a conditional and the integer
   * exponent of a power. {@link Builtin#COERCE} makes a rational of an integer, and {@link
   * Builtin#FLOOR}, {@link Builtin#CEIL} and {@link Builtin#SIGNUM} give an integer.
   */
  record Operation(Builtin builtin, List<Denotation> operands, Domain domain)
      implements Denotation {
    @Override
    public <R> R match(
        Function<Constant, R> constant,
        Function<Truth, R> truth,
        Function<Argument, R> argument,
        Function<Operation, R> operation) {
      return operation.apply(this);
    }
  }
}
