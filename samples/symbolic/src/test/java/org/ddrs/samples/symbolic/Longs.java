package org.ddrs.samples.symbolic;

import java.util.Random;

/** The constants on which a simplifier is most likely to go wrong. */
final class Longs {
  private Longs() {}

  static long any(Random random) {
    return switch (random.nextInt(6)) {
      case 0 -> Long.MAX_VALUE - random.nextInt(3);
      case 1 -> Long.MIN_VALUE + random.nextInt(3);
      case 2 -> 1L << random.nextInt(Long.SIZE);
      default -> random.nextInt(-3, 5);
    };
  }
}
