package org.ddrs.samples.fractions;

import java.math.BigInteger;
import org.ddrs.samples.fractions.rationals.Fraction;
import org.ddrs.samples.fractions.rationals.Q;

/** A fraction of two {@code BigInteger}s, as the oracle. */
record Ratio(BigInteger top, BigInteger bottom) {
  /** In lowest terms; 0 if the bottom is 0. */
  static Ratio reduced(BigInteger top, BigInteger bottom) {
    if (bottom.signum() == 0) {
      return new Ratio(BigInteger.ZERO, BigInteger.ONE);
    }
    BigInteger factor = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
    return new Ratio(top.divide(factor), bottom.divide(factor));
  }

  /** The parts of a term as they are, so that one which is not in lowest terms shows. */
  static Ratio of(Q term) {
    Fraction fraction = (Fraction) term;
    return new Ratio(fraction.top().toBigInteger(), fraction.bottom().toBigInteger());
  }

  Ratio plus(Ratio other) {
    return reduced(
        top.multiply(other.bottom).add(other.top.multiply(bottom)), bottom.multiply(other.bottom));
  }

  Ratio times(Ratio other) {
    return reduced(top.multiply(other.top), bottom.multiply(other.bottom));
  }

  Ratio negate() {
    return new Ratio(top.negate(), bottom);
  }

  Ratio inverse() {
    return reduced(bottom, top);
  }
}
