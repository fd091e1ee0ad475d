package org.ddrs.benchmarks.compare;

import java.util.Optional;

/**
 * The time of a peer, divided by that of generated code.
 *
 * @param isBound whether the peer was stopped, so that the true ratio is higher
 */
record Ratio(double value, boolean isBound) {
  /** It is 0 if only the peer finished, and empty if the peer failed or neither finished. */
  static Optional<Ratio> of(Outcome peer, Outcome ours) {
    if (!ours.isFinished()) {
      return peer.isFinished() ? Optional.of(new Ratio(0, false)) : Optional.empty();
    }
    return Double.isFinite(peer.seconds())
        ? Optional.of(new Ratio(peer.seconds() / ours.seconds(), !peer.isFinished()))
        : Optional.empty();
  }

  boolean isLoss() {
    return value < 1 && !isBound;
  }

  String text() {
    return (isBound ? "> " : "") + Figures.of(value);
  }
}
