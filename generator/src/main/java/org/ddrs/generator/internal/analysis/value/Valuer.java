package org.ddrs.generator.internal.analysis.value;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Denotation;
import org.ddrs.generator.internal.model.spec.Domain;

/** Gives each {@link Denotation} its value. This defines the operations of a meaning. */
public record Valuer(IntFunction<Fraction> arguments, Fuel fuel) {
  public Fraction of(Denotation denotation) {
    fuel.spend(1);
    return denotation.match(
        number -> Fraction.of(number.value()),
        truth -> Fraction.of(truth.value()),
        argument -> arguments.apply(argument.position()),
        this::ofOperation);
  }

  private Fraction ofOperation(Denotation.Operation operation) {
    List<Denotation> operands = operation.operands();
    Fraction a = of(operands.get(0));
    if (operation.builtin().isLazy()) {
      return operation.builtin() == Builtin.CONDITIONAL
          ? of(operands.get(a.isTrue() ? 1 : 2))
          : a.isTrue() == (operation.builtin() == Builtin.OR) ? a : of(operands.get(1));
    }
    Fraction b = operands.size() > 1 ? of(operands.get(1)) : a;
    long words =
        (a.top().bitLength()
                + a.bottom().bitLength()
                + b.top().bitLength()
                + (long) b.bottom().bitLength())
            / 256;
    fuel.spend(words * words);
    boolean isExact = operation.domain() == Domain.RATIONAL;
    return switch (operation.builtin()) {
      case COERCE -> a;
      case NOT -> Fraction.of(!a.isTrue());
      case EQUAL -> Fraction.of(a.equals(b));
      case NOT_EQUAL -> Fraction.of(!a.equals(b));
      case LESS -> Fraction.of(a.compareTo(b) < 0);
      case AT_MOST -> Fraction.of(a.compareTo(b) <= 0);
      case GREATER -> Fraction.of(a.compareTo(b) > 0);
      case AT_LEAST -> Fraction.of(a.compareTo(b) >= 0);
      case ADD -> a.plus(b);
      case SUBTRACT -> a.plus(b.negation());
      case MULTIPLY -> a.times(b);
      case DIVIDE -> isExact ? a.times(b.inverse()) : a.times(b.inverse()).floor();
      case POWER -> isExact ? a.power(b.top(), fuel) : wholePower(a, b);
      case SHIFT_LEFT -> a.times(wholePower(Fraction.of(2), b));
      case SHIFT_RIGHT -> a.times(wholePower(Fraction.of(2), b).inverse()).floor();
      case NEGATE -> a.negation();
      case ABS -> a.top().signum() < 0 ? a.negation() : a;
      case SIGNUM -> Fraction.of(a.top().signum());
      case MIN -> a.compareTo(b) <= 0 ? a : b;
      case MAX -> a.compareTo(b) >= 0 ? a : b;
      case FLOOR -> a.floor();
      case CEIL -> a.negation().floor().negation();
      default -> Fraction.of(onIntegers(operation.builtin(), a.top(), b.top()));
    };
  }

  private Fraction wholePower(Fraction base, Fraction exponent) {
    return exponent.top().signum() < 0 ? Fraction.ZERO : base.power(exponent.top(), fuel);
  }

  private static BigInteger onIntegers(Builtin builtin, BigInteger a, BigInteger b) {
    return switch (builtin) {
      case REMAINDER -> b.signum() == 0 ? b : Arithmetic.Operation.REMAINDER.apply(a, b);
      case QUOT -> b.signum() == 0 ? b : a.divide(b);
      case REM -> b.signum() == 0 ? b : a.remainder(b);
      case GCD -> a.gcd(b);
      case BIT_AND -> a.and(b);
      case BIT_OR -> a.or(b);
      case XOR -> a.xor(b);
      case COMPLEMENT -> a.not();
      default -> throw new IllegalArgumentException(builtin.name());
    };
  }
}
