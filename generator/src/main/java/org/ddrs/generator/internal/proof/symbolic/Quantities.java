package org.ddrs.generator.internal.proof.symbolic;

import static org.ddrs.generator.internal.proof.smt.Ring.ONE;
import static org.ddrs.generator.internal.proof.smt.Ring.ZERO;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.ddrs.generator.internal.analysis.value.Fraction;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Denotation;
import org.ddrs.generator.internal.model.spec.Domain;
import org.ddrs.generator.internal.proof.smt.Proposition;
import org.ddrs.generator.internal.proof.smt.Theory;

/** The operations of {@link Valuer}, on symbolic values. Only the integers have unknowns. */
final class Quantities {
  private final Theory theory;

  Quantities(Theory theory) {
    this.theory = theory;
  }

  Quantity of(Denotation denotation, IntFunction<Quantity> arguments) {
    theory.fuel().spend(1);
    return denotation.match(
        number -> Quantity.of(Polynomial.constant(number.value())),
        truth -> Quantity.of(Fraction.of(truth.value())),
        argument -> arguments.apply(argument.position()),
        operation ->
            apply(
                operation.builtin(),
                operation.operands().stream().map(each -> of(each, arguments)).toList(),
                operation.domain()));
  }

  /** Takes the domain of the result. */
  Quantity apply(Builtin builtin, List<Quantity> operands, Domain domain) {
    Quantity a = operands.get(0);
    Quantity b = operands.get(operands.size() - 1);
    if (domain == Domain.BOOLEAN) {
      return Quantity.of(theory.digit(test(builtin, operands)));
    }
    boolean isExact = domain == Domain.RATIONAL;
    return switch (builtin) {
      case COERCE -> a;
      case CONDITIONAL -> choice(truth(a), operands.get(1), b);
      case ADD -> alike(a, b, theory::plus);
      case SUBTRACT -> alike(a, b, theory::minus);
      case MIN -> alike(a, b, theory::min);
      case MAX -> alike(a, b, theory::max);
      case MULTIPLY -> times(a, b);
      case DIVIDE ->
          isExact
              ? times(a, inverse(b))
              : Quantity.of(theory.division().quotient(a.top(), b.top()));
      case POWER ->
          isExact ? power(a, b.top()) : Quantity.of(theory.bits().power(a.top(), b.top()));
      case NEGATE -> new Quantity(theory.negation(a.top()), a.bottom());
      case ABS -> new Quantity(theory.abs(a.top()), a.bottom());
      case SIGNUM -> Quantity.of(theory.signum(a.top()));
      case FLOOR -> Quantity.of(theory.division().quotient(a.top(), a.bottom()));
      case CEIL ->
          Quantity.of(
              theory.negation(theory.division().quotient(theory.negation(a.top()), a.bottom())));
      default -> Quantity.of(onIntegers(builtin, a.top(), b.top()));
    };
  }

  private Polynomial onIntegers(Builtin builtin, Polynomial a, Polynomial b) {
    return switch (builtin) {
      case REMAINDER -> theory.division().remainder(a, b);
      case QUOT -> theory.division().truncatedQuotient(a, b);
      case REM -> theory.division().truncatedRemainder(a, b);
      case GCD -> theory.division().gcd(a, b);
      case SHIFT_LEFT -> theory.bits().shiftLeft(a, b);
      case SHIFT_RIGHT -> theory.bits().shiftRight(a, b);
      case BIT_AND -> theory.bits().and(a, b);
      case BIT_OR -> theory.bits().or(a, b);
      case XOR -> theory.bits().xor(a, b);
      case COMPLEMENT -> theory.bits().complement(a);
      default -> throw new IllegalArgumentException(builtin.name());
    };
  }

  private Proposition test(Builtin builtin, List<Quantity> operands) {
    Quantity a = operands.get(0);
    Quantity b = operands.get(operands.size() - 1);
    return switch (builtin) {
      case CONDITIONAL -> truth(a).choose(truth(operands.get(1)), truth(b));
      case AND, BIT_AND -> truth(a).and(truth(b));
      case OR, BIT_OR -> truth(a).or(truth(b));
      case NOT -> truth(a).not();
      case EQUAL -> equal(a, b);
      case XOR, NOT_EQUAL -> equal(a, b).not();
      case LESS -> atLeast(a, b).not();
      case AT_MOST -> atLeast(b, a);
      case GREATER -> atLeast(b, a).not();
      case AT_LEAST -> atLeast(a, b);
      default -> throw new IllegalArgumentException(builtin.name());
    };
  }

  Proposition truth(Quantity value) {
    return theory.truth(value.top());
  }

  Proposition equal(Quantity a, Quantity b) {
    return theory.equal(alike(a, b, theory::minus).top(), ZERO);
  }

  private Proposition atLeast(Quantity a, Quantity b) {
    return theory.atLeast(alike(a, b, theory::minus).top(), ZERO);
  }

  /** Combines the tops, over a common bottom. */
  private Quantity alike(
      Quantity a, Quantity b, BiFunction<Polynomial, Polynomial, Polynomial> operation) {
    return a.bottom().equals(b.bottom())
        ? new Quantity(operation.apply(a.top(), b.top()), a.bottom())
        : new Quantity(
            operation.apply(theory.times(a.top(), b.bottom()), theory.times(b.top(), a.bottom())),
            theory.times(a.bottom(), b.bottom()));
  }

  private Quantity times(Quantity a, Quantity b) {
    return new Quantity(theory.times(a.top(), b.top()), theory.times(a.bottom(), b.bottom()));
  }

  private Quantity choice(Proposition test, Quantity a, Quantity b) {
    return new Quantity(
        theory.choice(test, a.top(), b.top()), theory.choice(test, a.bottom(), b.bottom()));
  }

  private Quantity inverse(Quantity a) {
    return new Quantity(
        theory.times(theory.signum(a.top()), a.bottom()),
        theory
            .functions()
            .apply(
                "divisor",
                List.of(a.top()),
                () -> theory.choice(theory.equal(a.top(), ZERO), ONE, theory.abs(a.top()))));
  }

  private Quantity power(Quantity base, Polynomial exponent) {
    Polynomial count = theory.abs(exponent);
    Quantity power =
        new Quantity(
            theory.bits().power(base.top(), count), theory.bits().power(base.bottom(), count));
    return choice(theory.atLeast(exponent, ZERO), power, inverse(power));
  }
}
