package org.ddrs.runtime;

import java.util.function.Supplier;

/**
 * A budget of steps for the methods of metered code. One meter may serve several calls, which then
 * share its budget. It is not safe to use on two threads at once.
 *
 * <p>A step is a rule applied, a pair of operators compared in a condition, or an operator built
 * for a number. An arithmetic class applies no rule; its {@code parse} takes a step for each
 * operator, or for each 64 bits by which that makes a number grow.
 */
public final class Meter {
  /** What unmetered code gives to the parts of the runtime that can count. It never stops them. */
  static final Meter OFF = new Meter(0);

  /** The interrupt status is read once in this many steps, plus one. */
  private static final int POLL_MASK = 1023;

  /** Made beforehand, since the stack may be nearly full when it is thrown. */
  @SuppressWarnings("StaticAssignmentOfThrowable") // It has no trace, and never escapes.
  private static final Stop STOP = new Stop();

  private final long maxSteps;
  private long left;

  /** Carries a computation out of its recursion. */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stop() {
      super(null, null, false, false);
    }
  }

  /**
   * Creates a meter.
   *
   * @param maxSteps how many steps it allows
   * @throws IllegalArgumentException if that is negative
   */
  public Meter(long maxSteps) {
    if (maxSteps < 0) {
      throw new IllegalArgumentException("maxSteps is " + maxSteps + ", but cannot be negative");
    }
    this.maxSteps = maxSteps;
    this.left = maxSteps;
  }

  /**
   * Counts the steps.
   *
   * @return how many have been taken; all of the budget, once a call has run out of it
   */
  public long steps() {
    return maxSteps - left;
  }

  /**
   * Runs a computation as {@link DeepStack#call} does, and counts only the attempt that does not
   * overflow. Not for applications.
   *
   * @param <T> the type of the result
   * @param computation a computation whose only effect is on this meter
   * @return its result
   */
  public <T> T run(Supplier<T> computation) {
    charge(0);
    long before = left;
    try {
      try {
        return computation.get();
      } catch (StackOverflowError e) {
        left = before;
        return DeepStack.retry(computation);
      }
    } catch (Stop stop) {
      throw left++ < 0 ? new StepLimitException(maxSteps) : new RewritingInterruptedException();
    }
  }

  /** Takes a step inside {@link #run}. Not for applications. */
  public void step() {
    // The mask also matches -1, so one test serves both reasons to stop.
    if ((--left & POLL_MASK) == POLL_MASK && (left < 0 || Thread.currentThread().isInterrupted())) {
      throw STOP;
    }
  }

  /**
   * Compares two terms inside {@link #run}. With shared subterms, that can take far longer than it
   * took to make them. Not for applications.
   *
   * @param left a term
   * @param right another
   * @return whether they are equal
   */
  public boolean equal(Object left, Object right) {
    return Node.equal((Node) left, (Node) right, this);
  }

  /** Takes steps outside {@link #run}. */
  void charge(long steps) {
    if (this == OFF) {
      return;
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new RewritingInterruptedException();
    }
    if (steps > left) {
      left = 0;
      throw new StepLimitException(maxSteps);
    }
    left -= steps;
  }
}
