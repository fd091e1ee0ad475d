package org.ddrs.generator.internal.analysis.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Domain;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * A value in any {@link Domain}, in lowest terms and with a positive bottom. False is 0, and true
 * is 1.
 */
public record Fraction(BigInteger top, BigInteger bottom) implements Comparable<Fraction> {
  public static final Fraction ZERO = of(BigInteger.ZERO);

  /** A bottom of zero gives zero. */
  public Fraction {
    if (bottom.signum() == 0) {
      top = BigInteger.ZERO;
      bottom = BigInteger.ONE;
    } else if (!bottom.equals(BigInteger.ONE)) {
      BigInteger common = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
      top = top.divide(common);
      bottom = bottom.divide(common);
    }
  }

  public static Fraction of(BigInteger integer) {
    return new Fraction(integer, BigInteger.ONE);
  }

  public static Fraction of(long integer) {
    return of(BigInteger.valueOf(integer));
  }

  public static Fraction of(boolean truth) {
    return of(truth ? 1 : 0);
  }

  /** Empty for a literal of a type that means nothing. */
  public static Optional<Fraction> of(Term.Literal literal, Fuel fuel) {
    Object value = literal.value();
    if (literal.sort().domain().isEmpty()) {
      return Optional.empty();
    }
    if (value instanceof BigDecimal decimal) {
      Fraction scale = of(10).power(BigInteger.valueOf(-(long) decimal.scale()), fuel);
      return Optional.of(of(decimal.unscaledValue()).times(scale));
    }
    return Optional.of(
        value instanceof Boolean truth
            ? of(truth.booleanValue())
            : value instanceof Character letter ? of(letter.charValue()) : of((BigInteger) value));
  }

  public boolean isTrue() {
    return top.signum() != 0;
  }

  Fraction plus(Fraction other) {
    return new Fraction(
        top.multiply(other.bottom).add(other.top.multiply(bottom)), bottom.multiply(other.bottom));
  }

  Fraction negation() {
    return new Fraction(top.negate(), bottom);
  }

  Fraction times(Fraction other) {
    return new Fraction(top.multiply(other.top), bottom.multiply(other.bottom));
  }

  Fraction inverse() {
    return new Fraction(bottom, top);
  }

  Fraction floor() {
    return of(Arithmetic.Operation.DIVIDE.apply(top, bottom));
  }

  Fraction power(BigInteger exponent, Fuel fuel) {
    if (exponent.signum() < 0) {
      return inverse().power(exponent.negate(), fuel);
    }
    long bits = Math.max(top.abs().bitLength(), bottom.bitLength()) - 1L;
    if (bits == 0) {
      return of(Arithmetic.Operation.POWER.apply(top, exponent));
    }
    int count = exponent.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
    fuel.spend(count == Integer.MAX_VALUE ? Long.MAX_VALUE / 4 : bits * count / 8);
    return new Fraction(top.pow(count), bottom.pow(count));
  }

  @Override
  public int compareTo(Fraction other) {
    return top.multiply(other.bottom).compareTo(other.top.multiply(bottom));
  }

  /** As a reader should see it. */
  public String in(Domain domain) {
    return domain == Domain.BOOLEAN
        ? "" + isTrue()
        : bottom.equals(BigInteger.ONE) ? "" + top : top + "/" + bottom;
  }
}
