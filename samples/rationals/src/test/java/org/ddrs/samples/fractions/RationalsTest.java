package org.ddrs.samples.fractions;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.ddrs.samples.fractions.rationals.Q;
import org.ddrs.samples.fractions.rationals.Rationals;
import org.ddrs.views.decimal.intdub.IntDub;
import org.junit.jupiter.api.Test;

/** The rules against fractions of {@code BigInteger}s. */
class RationalsTest {
  private static final int TRIALS = 100 * Integer.getInteger("ddrs.seeds", 10);

  /** On either side of where the view stops rewriting, and of where it leaves a {@code long}. */
  private static final int[] BITS = {1, 3, 5, 6, 31, 63, 64, 200};

  private final Random random = new Random(1);

  private BigInteger number() {
    BigInteger size = new BigInteger(BITS[random.nextInt(BITS.length)], random);
    return random.nextBoolean() ? size : size.negate();
  }

  private static Q fraction(BigInteger top, BigInteger bottom) {
    return Rationals.fraction(IntDub.of(top), IntDub.of(bottom));
  }

  private Q rational() {
    return fraction(number(), number());
  }

  @Test
  void everySmallFractionComesToLowestTerms() {
    for (int top = -40; top <= 40; top++) {
      for (int bottom = -40; bottom <= 40; bottom++) {
        assertReduces(BigInteger.valueOf(top), BigInteger.valueOf(bottom));
      }
    }
  }

  @Test
  void aCommonFactorIsCancelled() {
    for (int i = 0; i < TRIALS; i++) {
      BigInteger factor = number();
      assertReduces(number().multiply(factor), number().multiply(factor));
    }
  }

  /** Each bit of a quotient is one level of recursion. */
  @Test
  void aQuotientMayHaveThousandsOfDigits() {
    assertReduces(BigInteger.valueOf(3).pow(10_000), BigInteger.valueOf(-63));
  }

  private static void assertReduces(BigInteger top, BigInteger bottom) {
    assertThat(Ratio.of(fraction(top, bottom)))
        .as("%s / %s", top, bottom)
        .isEqualTo(Ratio.reduced(top, bottom));
  }

  @Test
  void eachOperationAgreesWithBigIntegers() {
    for (int i = 0; i < TRIALS; i++) {
      Q p = rational();
      Q q = i % 10 == 0 ? p : rational();
      Ratio a = Ratio.of(p);
      Ratio b = Ratio.of(q);
      Ratio difference = a.plus(b.negate());
      assertThat(Ratio.of(Rationals.plus(p, q))).isEqualTo(a.plus(b));
      assertThat(Ratio.of(Rationals.minus(p, q))).isEqualTo(difference);
      assertThat(Ratio.of(Rationals.negate(p))).isEqualTo(a.negate());
      assertThat(Ratio.of(Rationals.times(p, q))).isEqualTo(a.times(b));
      assertThat(Ratio.of(Rationals.inverse(p))).isEqualTo(a.inverse());
      assertThat(Ratio.of(Rationals.divide(p, q))).isEqualTo(a.times(b.inverse()));
      assertThat(Rationals.less(p, q)).isEqualTo(difference.top().signum() < 0);
      assertThat(Rationals.atMost(p, q)).isEqualTo(difference.top().signum() <= 0);
      assertThat(p.equals(q)).isEqualTo(a.equals(b));
    }
  }

  @Test
  void theLawsOfAMeadowHoldForZeroToo() {
    for (int i = 0; i < TRIALS; i++) {
      Q p = i == 0 ? Rationals.integer(BigInteger.ZERO) : rational();
      assertThat(Rationals.inverse(Rationals.inverse(p))).isEqualTo(p);
      assertThat(Rationals.times(p, Rationals.divide(p, p))).isEqualTo(p);
    }
  }

  @Test
  void printedTermsAndPlainNumbersAreRead() {
    for (int i = 0; i < TRIALS; i++) {
      Q p = rational();
      Ratio parts = Ratio.of(p);
      assertThat(Rationals.parseQ(p.toString())).isEqualTo(p);
      assertThat(Rationals.parse(p.toString())).isEqualTo(p);
      assertThat(Rationals.parseQ(parts.top() + "/" + parts.bottom())).isEqualTo(p);
      assertThat(Ratio.of(Rationals.parseQ(parts.top().toString())))
          .isEqualTo(new Ratio(parts.top(), BigInteger.ONE));
    }
  }

  @Test
  void sumsTheFirstThousandReciprocals() {
    Q sum = Rationals.integer(BigInteger.ZERO);
    Ratio expected = new Ratio(BigInteger.ZERO, BigInteger.ONE);
    for (int k = 1; k <= 1000; k++) {
      sum = Rationals.plus(sum, fraction(BigInteger.ONE, BigInteger.valueOf(k)));
      expected = expected.plus(new Ratio(BigInteger.ONE, BigInteger.valueOf(k)));
    }
    assertThat(Ratio.of(sum)).isEqualTo(expected);
  }
}
