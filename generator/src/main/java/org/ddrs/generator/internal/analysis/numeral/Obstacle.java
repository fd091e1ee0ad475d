package org.ddrs.generator.internal.analysis.numeral;

/** Its message says why a sort has no numerals, as a phrase to follow "since". */
final class Obstacle extends RuntimeException {
  private static final long serialVersionUID = 1;

  Obstacle(String reason) {
    super(reason, null, false, false);
  }
}
