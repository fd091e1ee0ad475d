package org.ddrs.generator.internal.analysis.numeral;

/** Why a sort has no numerals. */
final class Obstacle extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;

  Obstacle(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  String reason() {
    return reason;
  }
}
