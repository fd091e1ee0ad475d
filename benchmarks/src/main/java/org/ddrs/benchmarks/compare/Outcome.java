package org.ddrs.benchmarks.compare;

import org.ddrs.benchmarks.peers.Failure;

/**
 * How one engine did on one benchmark.
 *
 * @param seconds its time; the limit if it was stopped, and infinite if it failed
 * @param text what a table shows, in milliseconds
 */
record Outcome(double seconds, boolean isFinished, String text) {
  static Outcome of(double seconds) {
    return new Outcome(seconds, true, Figures.of(1e3 * seconds));
  }

  static Outcome of(Failure.Kind failure, double limit) {
    return switch (failure) {
      case STOPPED -> new Outcome(limit, false, "> " + Figures.of(1e3 * limit));
      case NOT_COMPILED -> failed("not compiled");
      case OVERFLOW -> failed("overflow");
      case STUCK, FAILED -> failed("failed");
    };
  }

  private static Outcome failed(String text) {
    return new Outcome(Double.POSITIVE_INFINITY, false, text);
  }
}
