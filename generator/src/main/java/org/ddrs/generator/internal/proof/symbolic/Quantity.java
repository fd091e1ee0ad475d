package org.ddrs.generator.internal.proof.symbolic;

import org.ddrs.generator.internal.analysis.value.Fraction;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.proof.smt.Model;
import org.ddrs.generator.internal.proof.smt.Ring;

/** A symbolic {@link Fraction}. Its bottom is positive, but it need not be in lowest terms. */
public record Quantity(Polynomial top, Polynomial bottom) {
  static Quantity of(Polynomial integer) {
    return new Quantity(integer, Ring.ONE);
  }

  static Quantity of(Fraction value) {
    return new Quantity(Polynomial.constant(value.top()), Polynomial.constant(value.bottom()));
  }

  public Fraction in(Model model) {
    return new Fraction(model.of(top), model.of(bottom));
  }
}
