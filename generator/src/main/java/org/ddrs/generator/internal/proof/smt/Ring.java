package org.ddrs.generator.internal.proof.smt;

import java.math.BigInteger;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.model.source.Fuel;

/** Sums, products and comparisons of polynomials, all paid for from one allowance. */
public class Ring {
  public static final Polynomial ZERO = number(0);
  public static final Polynomial ONE = number(1);

  private final Fuel fuel;

  Ring(Fuel fuel) {
    this.fuel = fuel;
  }

  public static Polynomial number(long value) {
    return Polynomial.constant(BigInteger.valueOf(value));
  }

  public Fuel fuel() {
    return fuel;
  }

  public Polynomial plus(Polynomial a, Polynomial b) {
    return a.plus(b, fuel);
  }

  public Polynomial minus(Polynomial a, Polynomial b) {
    return a.minus(b, fuel);
  }

  public Polynomial negation(Polynomial a) {
    return minus(ZERO, a);
  }

  public Polynomial times(Polynomial a, Polynomial b) {
    return a.times(b, fuel);
  }

  public Proposition equal(Polynomial a, Polynomial b) {
    return Proposition.of(new Proposition.Atom(minus(a, b), true));
  }

  public Proposition atLeast(Polynomial a, Polynomial b) {
    return Proposition.of(new Proposition.Atom(minus(a, b), false));
  }

  public Proposition greater(Polynomial a, Polynomial b) {
    return atLeast(a, plus(b, ONE));
  }

  /** Both ends count. */
  public Proposition between(Polynomial low, Polynomial a, Polynomial high) {
    return atLeast(a, low).and(atLeast(high, a));
  }
}
