package org.ddrs.samples.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ddrs.samples.symbolic.polynomial.Factor;
import org.ddrs.samples.symbolic.polynomial.Monomial;
import org.ddrs.samples.symbolic.polynomial.Plus;
import org.ddrs.samples.symbolic.polynomial.Poly;
import org.ddrs.samples.symbolic.polynomial.Polynomial;
import org.ddrs.samples.symbolic.polynomial.Product;
import org.ddrs.samples.symbolic.polynomial.Term;
import org.junit.jupiter.api.Test;

class PolynomialTest {
  private static final Map<String, BigInteger> POINT =
      Map.of(
          "x",
          BigInteger.valueOf(1_000_003),
          "y",
          BigInteger.valueOf(-77),
          "z",
          BigInteger.valueOf(5));

  /** A normal form, and the value at the point of the expression that it came from. */
  private record Valued(Poly poly, BigInteger value) {}

  private static Valued expression(Random random, int depth) {
    if (depth == 0) {
      String name = List.of("x", "y", "z").get(random.nextInt(3));
      BigInteger number = BigInteger.valueOf(random.nextInt(5) - 2);
      return random.nextBoolean()
          ? new Valued(Polynomial.variable(name), POINT.get(name))
          : new Valued(Polynomial.number(number), number);
    }
    Valued left = expression(random, depth - 1);
    Valued right = expression(random, random.nextInt(depth));
    int exponent = random.nextInt(3);
    return switch (random.nextInt(6)) {
      case 0 -> new Valued(Polynomial.power(left.poly, exponent), left.value.pow(exponent));
      case 1, 2 ->
          new Valued(Polynomial.times(left.poly, right.poly), left.value.multiply(right.value));
      default -> new Valued(Polynomial.plus(left.poly, right.poly), left.value.add(right.value));
    };
  }

  private static BigInteger value(Poly poly) {
    if (poly instanceof Plus sum) {
      return sum.operands().stream()
          .map(PolynomialTest::value)
          .reduce(BigInteger.ZERO, BigInteger::add);
    }
    return poly instanceof Term term
        ? term.coefficient().multiply(value(term.monomial()))
        : BigInteger.ZERO;
  }

  private static BigInteger value(Monomial monomial) {
    if (monomial instanceof Product product) {
      return product.operands().stream()
          .map(PolynomialTest::value)
          .reduce(BigInteger.ONE, BigInteger::multiply);
    }
    return monomial instanceof Factor factor
        ? POINT.get(factor.name()).pow((int) factor.exponent())
        : BigInteger.ONE;
  }

  @Test
  void aNormalFormHasTheValueOfItsExpression() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      Valued expression = expression(random, 5);
      assertThat(value(expression.poly)).as("%s", expression.poly).isEqualTo(expression.value);
    }
  }

  @Test
  void equalPolynomialsAreEqualTerms() {
    Random random = new Random(2);
    Poly minusOne = Polynomial.number(BigInteger.ONE.negate());
    for (int trial = 0; trial < 300; trial++) {
      Poly p = expression(random, 4).poly;
      Poly q = expression(random, 4).poly;
      Poly product =
          Polynomial.times(
              Polynomial.plus(p, q), Polynomial.plus(Polynomial.times(q, minusOne), p));

      assertThat(product)
          .isEqualTo(
              Polynomial.plus(
                  Polynomial.power(p, 2), Polynomial.times(minusOne, Polynomial.power(q, 2))));
    }
  }

  /** Sixteen choose four, and twelve factorial over two cubed and three factorial squared. */
  @Test
  void expandsATwelfthPower() {
    Plus sum =
        (Plus)
            Polynomial.parse(
                "(variable(\"a\") + variable(\"b\") + variable(\"c\") + variable(\"d\") + number(1)) ^ 12");

    assertThat(sum.operands()).hasSize(1820);
    assertThat(
            sum.operands().stream()
                .map(each -> ((Term) each).coefficient())
                .max(BigInteger::compareTo))
        .contains(BigInteger.valueOf(1_663_200));
  }
}
