package org.ddrs.generator.internal.model.spec;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Limits;

/** An integer expression: an index, or the meaning of an operator. Params are replaced by value. */
public sealed interface Arithmetic {
  /** Applies the function for this kind. A new kind is then a compile error in each caller. */
  <R> R match(Function<Literal, R> literal, Function<Name, R> name, Function<Binary, R> binary);

  /**
   * Computes the value as an index.
   *
   * @throws ArithmeticException with a phrase for users, if any step has no {@code int} result
   */
  default int evaluate(Map<String, Integer> values) {
    return match(
        literal -> asIndex(literal.value()),
        name -> requireNonNull(values.get(name.name())),
        binary ->
            asIndex(
                binary.operation.apply(
                    BigInteger.valueOf(binary.left.evaluate(values)),
                    BigInteger.valueOf(binary.right.evaluate(values)))));
  }

  /** Every occurrence of a name. */
  default Stream<String> names() {
    return match(
        literal -> Stream.empty(),
        name -> Stream.of(name.name()),
        binary -> Stream.concat(binary.left().names(), binary.right().names()));
  }

  /** A number. Only a meaning may hold one that is beyond {@code int}. */
  record Literal(BigInteger value) implements Arithmetic {
    public Literal(int value) {
      this(BigInteger.valueOf(value));
    }

    @Override
    public <R> R match(
        Function<Literal, R> literal, Function<Name, R> name, Function<Binary, R> binary) {
      return literal.apply(this);
    }
  }

  /** An index variable, or a parameter of the operator whose meaning this is. */
  record Name(String name) implements Arithmetic {
    @Override
    public <R> R match(
        Function<Literal, R> literal, Function<Name, R> name, Function<Binary, R> binary) {
      return name.apply(this);
    }
  }

  /** An operation on two values. */
  record Binary(Operation operation, Arithmetic left, Arithmetic right) implements Arithmetic {
    @Override
    public <R> R match(
        Function<Literal, R> literal, Function<Name, R> name, Function<Binary, R> binary) {
      return binary.apply(this);
    }
  }

  /** Division rounds down, and a remainder has the sign of the divisor. */
  enum Operation {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    POWER;

    /**
     * Computes the result.
     *
     * @throws ArithmeticException with a phrase for users, if there is none
     */
    public BigInteger apply(BigInteger a, BigInteger b) {
      return switch (this) {
        case ADD -> a.add(b);
        case SUBTRACT -> a.subtract(b);
        case MULTIPLY -> a.multiply(b);
        case DIVIDE -> a.subtract(remainder(a, b)).divide(b);
        case REMAINDER -> remainder(a, b);
        case POWER -> power(a, b);
      };
    }

    private static BigInteger remainder(BigInteger a, BigInteger b) {
      if (b.signum() == 0) {
        throw new ArithmeticException("divides by zero");
      }
      return b.signum() > 0 ? a.mod(b) : a.negate().mod(b.negate()).negate();
    }

    private static BigInteger power(BigInteger a, BigInteger b) {
      if (b.signum() < 0) {
        throw new ArithmeticException("has a negative exponent");
      }
      if (a.abs().bitLength() <= 1) {
        return b.signum() == 0 ? BigInteger.ONE : b.testBit(0) ? a : a.abs();
      }
      // Refuse before computing. This lower bound is at least half the true size.
      BigInteger leastBits = b.multiply(BigInteger.valueOf(a.abs().bitLength() - 1L));
      if (leastBits.compareTo(BigInteger.valueOf(Limits.NUMBER_BITS)) > 0) {
        throw new ArithmeticException(Limits.TOO_MANY_BITS);
      }
      return a.pow(b.intValue());
    }
  }

  private static int asIndex(BigInteger value) {
    if (value.bitLength() >= Integer.SIZE) {
      throw new ArithmeticException("is too large: an index has at most 32 bits, with its sign");
    }
    return value.intValue();
  }
}
