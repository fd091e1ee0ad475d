package org.ddrs.generator.internal.model.source;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A budget for a search. A unit is about the work of visiting one symbol, so a search ends at the
 * same point on every machine. Only a time limit, if one is set, looks at the clock.
 */
public final class Fuel {
  private static final double EARLY = 0.9;
  private static final int UNITS_BETWEEN_CLOCK_READINGS = 10_000;

  /** The time limit has passed. No attempt catches this, but {@link #completesEarly} does. */
  public static final class TimeIsUp extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    Spent() {
      super(null, null, false, false);
    }
  }

  private final @Nullable Fuel whole;

  private final @Nullable Stopwatch clock;

  /** The fraction of the time limit at which this work must stop. */
  private final double latest;

  private long left;

  private Fuel(@Nullable Fuel whole, long units, @Nullable Stopwatch clock, double latest) {
    this.whole = whole;
    this.left = units;
    this.clock = clock;
    this.latest = latest;
  }

  public static Fuel unlimited() {
    return new Fuel(null, 0, null, 1);
  }

  /** Any number of units, until the limit of this clock. */
  public static Fuel timed(Stopwatch clock) {
    return new Fuel(null, 0, clock, 1);
  }

  public boolean isTimed() {
    return clock != null;
  }

  /** The units that an attempt has left. */
  public long left() {
    return left;
  }

  /** Counts work. If that is too much, it abandons the attempt whose budget has run out. */
  public void spend(long units) {
    if (whole == null) {
      left -= units;
      if (left < 0 && clock != null && clock.isPast(latest)) {
        throw new TimeIsUp();
      }
      left = left < 0 ? UNITS_BETWEEN_CLOCK_READINGS : left;
      return;
    }
    long affordable = Math.min(units, left + 1);
    whole.spend(affordable);
    left -= affordable;
    if (left < 0) {
      throw new Spent();
    }
  }

  /** Abandons the attempt that this is the budget of, at no further cost to the whole. */
  public void giveUp() {
    left = -1;
    throw new Spent();
  }

  /** The result of some work, unless it needs more than these units. They count here too. */
  public <T> Optional<T> attempt(long units, Function<Fuel, T> work) {
    Fuel part = new Fuel(this, units, clock, latest);
    try {
      return Optional.of(work.apply(part));
    } catch (Spent spent) {
      if (part.left >= 0) {
        throw spent;
      }
      return Optional.empty();
    }
  }

  /** An attempt that may also end without a result. */
  public <T> Optional<T> find(long units, Function<Fuel, Optional<T>> work) {
    return attempt(units, work).flatMap(result -> result);
  }

  /** Does some work as far as these units reach, and says whether that was to its end. */
  public boolean completes(long units, Consumer<Fuel> work) {
    return attempt(
            units,
            part -> {
              work.accept(part);
              return part;
            })
        .isPresent();
  }

  /**
   * Like {@link #completes}, for work that could use up any time limit. It is given up when a tenth
   * of the time is left, so that other work still has some. Its units count nowhere else.
   */
  public boolean completesEarly(long units, Consumer<Fuel> work) {
    try {
      return new Fuel(null, 0, clock, EARLY).completes(units, work);
    } catch (TimeIsUp late) {
      return false;
    }
  }
}
