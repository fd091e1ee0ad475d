package org.ddrs.generator.internal.model.source;

import java.time.Duration;
import java.util.function.Supplier;

/** Adds up the time that some work takes, against a limit. */
public final class Stopwatch {
  private final double limit;
  private long elapsed;
  private long start;

  public Stopwatch(Duration limit) {
    this.limit = 1e9 * limit.getSeconds() + limit.getNano();
  }

  /** Runs one piece of the work, and adds its time. */
  public <T> T time(Supplier<T> work) {
    start = System.nanoTime();
    try {
      return work.get();
    } finally {
      elapsed += System.nanoTime() - start;
    }
  }

  /** Whether this fraction of the limit is used up. Valid only during {@link #time}. */
  boolean isPast(double fraction) {
    return elapsed + (System.nanoTime() - start) >= fraction * limit;
  }
}
