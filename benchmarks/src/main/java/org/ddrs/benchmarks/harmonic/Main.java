package org.ddrs.benchmarks.harmonic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.ddrs.samples.fractions.rationals.Fraction;
import org.ddrs.samples.fractions.rationals.Q;
import org.ddrs.samples.fractions.rationals.Rationals;
import org.ddrs.views.decimal.intdub.IntDub;

/**
 * Times the sum 1/1 + 1/2 + ... + 1/1000, from left to right. The first run of the rules is the
 * first work of this JVM, and includes loading their classes.
 */
public final class Main {
  private static final int TERMS = 1000;
  private static final int WARM_UP = 4;
  private static final int RUNS = 11;

  private Main() {}

  public static void main(String[] arguments) {
    long start = System.nanoTime();
    List<BigInteger> sum = byRules();
    double first = millisecondsSince(start);
    System.out.printf(Locale.ROOT, "Rationals, first call  %7.1f ms%n", first);
    System.out.printf(Locale.ROOT, "Rationals, warm        %7.1f ms%n", median(Main::byRules, sum));
    System.out.printf(Locale.ROOT, "BigInteger, warm       %7.1f ms%n", median(Main::byHand, sum));
  }

  private static List<BigInteger> byRules() {
    Q sum = Rationals.integer(BigInteger.ZERO);
    for (int k = 1; k <= TERMS; k++) {
      sum = Rationals.plus(sum, Rationals.fraction(IntDub.of(1), IntDub.of(k)));
    }
    Fraction fraction = (Fraction) sum;
    return List.of(fraction.top().toBigInteger(), fraction.bottom().toBigInteger());
  }

  /** The same formula, with {@code gcd} and {@code divide} after each sum. */
  private static List<BigInteger> byHand() {
    BigInteger top = BigInteger.ZERO;
    BigInteger bottom = BigInteger.ONE;
    for (int k = 1; k <= TERMS; k++) {
      top = top.multiply(BigInteger.valueOf(k)).add(bottom);
      bottom = bottom.multiply(BigInteger.valueOf(k));
      BigInteger factor = top.gcd(bottom);
      top = top.divide(factor);
      bottom = bottom.divide(factor);
    }
    return List.of(top, bottom);
  }

  private static double median(Supplier<List<BigInteger>> task, List<BigInteger> expected) {
    double[] times = new double[WARM_UP + RUNS];
    for (int run = 0; run < times.length; run++) {
      long start = System.nanoTime();
      List<BigInteger> sum = task.get();
      times[run] = millisecondsSince(start);
      if (!sum.equals(expected)) {
        throw new AssertionError("the sums differ");
      }
    }
    Arrays.sort(times, WARM_UP, times.length);
    return times[WARM_UP + RUNS / 2];
  }

  private static double millisecondsSince(long start) {
    return (System.nanoTime() - start) / 1e6;
  }
}
