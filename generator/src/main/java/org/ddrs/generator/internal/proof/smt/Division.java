package org.ddrs.generator.internal.proof.smt;

import static org.ddrs.generator.internal.proof.smt.Ring.ONE;
import static org.ddrs.generator.internal.proof.smt.Ring.ZERO;

import java.util.List;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.model.spec.Arithmetic;

/** Quotients, remainders and common divisors. A divisor of zero gives zero. */
public final class Division {
  private static final String GCD = "gcd";

  private final Theory theory;

  Division(Theory theory) {
    this.theory = theory;
  }

  /** It rounds down. */
  public Polynomial quotient(Polynomial a, Polynomial b) {
    if (b.equals(ONE) || b.isZero()) {
      return theory.times(a, b);
    }
    if (a.isConstant() && b.isConstant()) {
      return Polynomial.constant(
          Arithmetic.Operation.DIVIDE.apply(a.constantTerm(), b.constantTerm()));
    }
    return theory.functions().apply("/", List.of(a, b), () -> divide(a, b));
  }

  /** It has the sign of the divisor. */
  public Polynomial remainder(Polynomial a, Polynomial b) {
    Polynomial quotient = quotient(a, b);
    return theory
        .functions()
        .known("%", List.of(a, b))
        .orElseGet(() -> b.isZero() ? ZERO : theory.minus(a, theory.times(b, quotient)));
  }

  private Polynomial divide(Polynomial a, Polynomial b) {
    Polynomial quotient = theory.unknown();
    Polynomial remainder = theory.functions().apply("%", List.of(a, b));
    Proposition isSmaller =
        theory
            .atLeast(b, ONE)
            .choose(
                theory.between(ZERO, remainder, theory.minus(b, ONE)),
                theory.between(theory.plus(b, ONE), remainder, ZERO));
    theory.assume(
        theory
            .equal(b, ZERO)
            .choose(
                theory.equal(quotient, ZERO).and(theory.equal(remainder, ZERO)),
                theory.equal(a, theory.plus(theory.times(b, quotient), remainder)).and(isSmaller)));
    // For each value of the divisor, that is linear.
    theory
        .bits()
        .tabled(b)
        .forEach(
            value ->
                theory.assume(
                    theory
                        .equal(b, value)
                        .implies(
                            theory.equal(
                                theory.times(b, quotient), theory.times(value, quotient)))));
    return quotient;
  }

  /** It rounds towards zero. */
  public Polynomial truncatedQuotient(Polynomial a, Polynomial b) {
    return theory.choice(wasRoundedAway(a, b), theory.plus(quotient(a, b), ONE), quotient(a, b));
  }

  /** It has the sign of the dividend. */
  public Polynomial truncatedRemainder(Polynomial a, Polynomial b) {
    return theory.choice(wasRoundedAway(a, b), theory.minus(remainder(a, b), b), remainder(a, b));
  }

  private Proposition wasRoundedAway(Polynomial a, Polynomial b) {
    return theory
        .equal(remainder(a, b), ZERO)
        .not()
        .and(theory.atLeast(a, ZERO).iff(theory.greater(ZERO, b)));
  }

  /**
   * A divisor of both that is not negative. That it is the greatest shows only in Euclid's step.
   */
  public Polynomial gcd(Polynomial a, Polynomial b) {
    if (a.isConstant() && b.isConstant()) {
      return Polynomial.constant(a.constantTerm().gcd(b.constantTerm()));
    }
    return theory.functions().apply(GCD, List.of(a, b), () -> commonDivisor(a, b));
  }

  private Polynomial commonDivisor(Polynomial a, Polynomial b) {
    Polynomial gcd = theory.unknown();
    theory.assume(
        theory
            .equal(a, ZERO)
            .and(theory.equal(b, ZERO))
            .choose(theory.equal(gcd, ZERO), theory.atLeast(gcd, ONE)));
    for (List<Polynomial> pair : orders(List.of(a, b))) {
      Polynomial own = pair.get(0);
      Polynomial cofactor = theory.functions().apply("/", List.of(own, gcd));
      theory.assume(theory.equal(own, theory.times(gcd, cofactor)));
      theory.assume(theory.equal(gcd, ZERO).implies(theory.equal(cofactor, ZERO)));
      theory.functions().define("%", List.of(own, gcd), ZERO, Proposition.TRUE);
      theory.assume(
          theory
              .equal(pair.get(1), ZERO)
              .or(theory.equal(a, b))
              .implies(theory.equal(gcd, own).or(theory.equal(gcd, theory.negation(own)))));
      theory
          .functions()
          .calls(GCD)
          .forEach(
              (arguments, earlier) ->
                  orders(arguments)
                      .forEach(
                          other ->
                              theory.assume(
                                  isStep(pair, other)
                                      .or(isStep(other, pair))
                                      .implies(theory.equal(gcd, earlier)))));
    }
    return gcd;
  }

  private static List<List<Polynomial>> orders(List<Polynomial> pair) {
    return List.of(pair, List.of(pair.get(1), pair.get(0)));
  }

  /**
   * Whether the second pair has the first's divisors, since a multiple of one part left the other.
   */
  private Proposition isStep(List<Polynomial> from, List<Polynomial> to) {
    Polynomial a = from.get(0);
    Polynomial b = from.get(1);
    Stream<Polynomial> differences = Stream.of(a, theory.negation(a), theory.minus(a, b));
    Stream<Proposition> remainder =
        theory.functions().known("%", from).stream()
            .map(rest -> theory.equal(b, ZERO).not().and(theory.equal(to.get(0), rest)));
    return theory
        .equal(b, to.get(1))
        .or(theory.equal(theory.negation(b), to.get(1)))
        .and(
            Proposition.some(
                Stream.concat(differences.map(each -> theory.equal(to.get(0), each)), remainder)
                    .toList()));
  }
}
