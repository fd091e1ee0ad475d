package org.ddrs.generator.internal.proof.smt;

import static org.ddrs.generator.internal.proof.smt.Ring.ONE;
import static org.ddrs.generator.internal.proof.smt.Ring.ZERO;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.value.Polynomial;

/** Powers, and the operations on bits in two's complement. Most are known only in part. */
public final class Bits {
  /** Up to this exponent, a constant power is a product, and a power of a constant has a table. */
  private static final int KNOWN_EXPONENT = Long.SIZE;

  private static final Polynomial TWO = Ring.number(2);

  private final Theory theory;

  private final Set<Polynomial> powersOfTwo = new HashSet<>();

  Bits(Theory theory) {
    this.theory = theory;
  }

  /** The values that an unknown power of two is likely to have. None for any other polynomial. */
  Stream<Polynomial> tabled(Polynomial power) {
    return IntStream.rangeClosed(0, powersOfTwo.contains(power) ? KNOWN_EXPONENT : -1)
        .mapToObj(i -> power(TWO, Ring.number(i)));
  }

  /** A negative exponent gives zero. */
  public Polynomial power(Polynomial base, Polynomial exponent) {
    BigInteger count = exponent.constantTerm();
    if (exponent.isConstant() && count.compareTo(BigInteger.valueOf(KNOWN_EXPONENT)) <= 0) {
      return count.signum() < 0 ? ZERO : base.power(count, theory.fuel());
    }
    return theory.functions().apply("^", List.of(base, exponent), () -> anyPower(base, exponent));
  }

  private Polynomial anyPower(Polynomial base, Polynomial exponent) {
    Polynomial power = theory.unknown();
    theory.assume(theory.greater(ZERO, exponent).implies(theory.equal(power, ZERO)));
    theory.assume(
        theory
            .atLeast(exponent, ZERO)
            .and(theory.atLeast(base, ONE))
            .implies(theory.atLeast(power, ONE)));
    for (int i = 0; i <= (base.equals(TWO) ? KNOWN_EXPONENT : 2); i++) {
      theory.assume(
          theory
              .equal(exponent, Ring.number(i))
              .implies(theory.equal(power, power(base, Ring.number(i)))));
    }
    if (base.equals(TWO)) {
      powersOfTwo.add(power);
      theory.assume(
          theory
              .greater(exponent, Ring.number(KNOWN_EXPONENT))
              .implies(theory.greater(power, power(TWO, Ring.number(KNOWN_EXPONENT)))));
    }
    Map<List<Polynomial>, Polynomial> earlier = new LinkedHashMap<>(theory.functions().calls("^"));
    earlier.keySet().removeIf(arguments -> !arguments.get(0).equals(base));
    earlier.put(List.of(base, exponent), power);
    addExponents(base, earlier, power);
    return power;
  }

  /** States b^(m + n) = b^m * b^n wherever one of the three powers is the new one. */
  private void addExponents(
      Polynomial base, Map<List<Polynomial>, Polynomial> powers, Polynomial added) {
    Map<Polynomial, Polynomial> known = new LinkedHashMap<>();
    known.put(ONE, base);
    powers.forEach((arguments, power) -> known.put(arguments.get(1), power));
    known.forEach(
        (m, first) ->
            known.forEach(
                (n, second) ->
                    known.forEach(
                        (sum, whole) -> {
                          if (List.of(first, second, whole).contains(added)
                              && !sum.equals(m)
                              && !sum.equals(n)) {
                            theory.assume(
                                Proposition.all(
                                        theory.atLeast(m, ZERO),
                                        theory.atLeast(n, ZERO),
                                        theory.equal(sum, theory.plus(m, n)))
                                    .implies(theory.equal(whole, theory.times(first, second))));
                          }
                        })));
  }

  /** A negative count gives zero. */
  public Polynomial shiftLeft(Polynomial a, Polynomial count) {
    return theory.times(a, power(TWO, count));
  }

  /** A negative count gives zero. */
  public Polynomial shiftRight(Polynomial a, Polynomial count) {
    return theory.division().quotient(a, power(TWO, count));
  }

  public Polynomial complement(Polynomial a) {
    return theory.minus(Ring.number(-1), a);
  }

  public Polynomial or(Polynomial a, Polynomial b) {
    return theory.minus(theory.plus(a, b), and(a, b));
  }

  public Polynomial xor(Polynomial a, Polynomial b) {
    return theory.minus(or(a, b), and(a, b));
  }

  public Polynomial and(Polynomial a, Polynomial b) {
    if (a.isConstant()) {
      return b.isConstant()
          ? Polynomial.constant(a.constantTerm().and(b.constantTerm()))
          : and(b, a);
    }
    if (b.isConstant() && b.constantTerm().bitLength() <= KNOWN_EXPONENT) {
      return masked(a, b.constantTerm());
    }
    return theory
        .functions()
        .known("&", List.of(b, a))
        .orElseGet(() -> theory.functions().apply("&", List.of(a, b), () -> anyAnd(a, b)));
  }

  /** Each run of ones in a mask keeps the difference of two remainders. */
  private Polynomial masked(Polynomial a, BigInteger mask) {
    Polynomial kept = mask.signum() < 0 ? a : ZERO;
    for (int bit = 1; bit <= mask.bitLength(); bit++) {
      if (mask.testBit(bit) != mask.testBit(bit - 1)) {
        Polynomial low = theory.division().remainder(a, power(TWO, Ring.number(bit)));
        kept = mask.testBit(bit) ? theory.minus(kept, low) : theory.plus(kept, low);
      }
    }
    return kept;
  }

  private Polynomial anyAnd(Polynomial a, Polynomial b) {
    Polynomial and = theory.unknown();
    theory.assume(theory.equal(a, b).implies(theory.equal(and, a)));
    theory.assume(theory.equal(a, complement(b)).implies(theory.equal(and, ZERO)));
    theory.assume(
        theory
            .greater(ZERO, a)
            .and(theory.greater(ZERO, b))
            .implies(theory.atLeast(a, and).and(theory.atLeast(b, and))));
    for (List<Polynomial> pair : List.of(List.of(a, b), List.of(b, a))) {
      Polynomial own = pair.get(0);
      Polynomial other = pair.get(1);
      theory.assume(theory.atLeast(own, ZERO).implies(theory.between(ZERO, and, own)));
      theory.assume(theory.equal(own, Ring.number(-1)).implies(theory.equal(and, other)));
      if (theory.minus(own, other).equals(ONE)) {
        theory.assume(
            theory
                .between(ONE, own, power(TWO, Ring.number(KNOWN_EXPONENT)))
                .implies(theory.equal(and, ZERO).iff(isPowerOfTwo(own))));
      }
    }
    return and;
  }

  private Proposition isPowerOfTwo(Polynomial a) {
    return Proposition.some(
        IntStream.rangeClosed(0, KNOWN_EXPONENT)
            .mapToObj(i -> theory.equal(a, power(TWO, Ring.number(i))))
            .toList());
  }
}
