package org.ddrs.benchmarks.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.ddrs.benchmarks.peers.Timing;

/** Sums up measurements, and writes them. */
final class Figures {
  private Figures() {}

  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  static double median(Timing timing) {
    return median(timing.iterations().stream().mapToDouble(seconds -> seconds));
  }

  /** Formats to three significant digits, with no exponent. */
  static String of(double value) {
    BigDecimal rounded = new BigDecimal(value, new MathContext(3));
    int decimals = Math.max(0, 3 - rounded.precision() + rounded.scale());
    return String.format(Locale.ROOT, "%,." + decimals + "f", rounded);
  }
}
