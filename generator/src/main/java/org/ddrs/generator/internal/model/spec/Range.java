package org.ddrs.generator.internal.model.spec;

import java.util.stream.IntStream;

/** The integers from {@code low} to {@code high}, both included. */
public record Range(int low, int high) {
  public static Range of(int value) {
    return new Range(value, value);
  }

  public long size() {
    return Math.max(0, (long) high - low + 1);
  }

  public boolean contains(int value) {
    return low <= value && value <= high;
  }

  public boolean intersects(Range other) {
    return low <= other.high && other.low <= high;
  }

  /** Takes a range that {@link #intersects} this one. */
  public Range intersection(Range other) {
    return new Range(Math.max(low, other.low), Math.min(high, other.high));
  }

  /** The least range that holds both. */
  public Range hull(Range other) {
    return new Range(Math.min(low, other.low), Math.max(high, other.high));
  }

  public IntStream values() {
    return IntStream.rangeClosed(low, high);
  }

  @Override
  public String toString() {
    return low + ".." + high;
  }
}
