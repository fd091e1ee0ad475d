package org.ddrs.benchmarks.peers;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/**
 * How every engine times itself, in seconds. It warms up, and then measures some iterations. An
 * iteration repeats the work, and gives the mean. Outside the JVM the warm-up is one iteration.
 */
public final class Schedule {
  /** An iteration lasts at least this long. */
  public static final double ITERATION = 0.2;

  public static final int MEASURED = 5;

  /** A JVM warms up for this long, and then until its JIT is at rest. */
  public static final double LEAST_WARM_UP = 2;

  static final double MOST_WARM_UP = 10;

  /**
   * No iteration starts once the measured ones have taken this long. Outside the JVM, a first
   * iteration that takes longer is the only one.
   */
  static final double LONG = 2;

  private Schedule() {}

  /** The time for a whole schedule, if the work takes at most {@code limit}. */
  static double allowance(double limit) {
    return MOST_WARM_UP + 2 * LONG + 3 * limit;
  }

  /** The text of a driver, with these figures filled in. */
  static String driver(String resource) throws IOException {
    try (InputStream in = requireNonNull(Schedule.class.getResourceAsStream(resource))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .replace("@ITERATION@", Double.toString(ITERATION))
          .replace("@MEASURED@", Integer.toString(MEASURED))
          .replace("@LEAST_WARM_UP@", Double.toString(LEAST_WARM_UP))
          .replace("@MOST_WARM_UP@", Double.toString(MOST_WARM_UP))
          .replace("@LONG@", Double.toString(LONG));
    }
  }
}
