package org.ddrs.runtime;

import java.util.function.Supplier;

/**
 * A budget of steps for the methods of metered code. One meter may serve several calls, which then
 * share its budget. It is not safe to use on two threads at once.
 *
 * <p>A step is a rule applied, a pair of operators compared in a condition, an operation on values
 * or a word of a large operand, or an operator built for a number. An arithmetic class applies no
 * rule; its {@code parse} takes a step for each operator, or for each 64 bits by which that makes a
 * number grow.
 */
public final class Meter {
  // Applications call this class directly, so it must have no static initialiser: see DeepStack.

  /** The interrupt status is read once in 1,024 steps. */
  private static final int POLL_MASK = 1023;

  private static final long OFF = -1;

  private final long maxSteps;
  private long left;

  /** Whether a meter with no limit has counted past the largest {@code long}. */
  private boolean isSaturated;

  /** Null unless a traced call with a listener is running. */
  private Audience audience;

  /**
   * Creates a meter.
   *
   * @param maxSteps how many steps it allows; {@code Long.MAX_VALUE} sets no limit
   * @throws IllegalArgumentException if that is negative
   */
  public Meter(long maxSteps) {
    if (maxSteps < 0) {
      throw new IllegalArgumentException(
          Message.of("maxSteps is ", Long.toString(maxSteps), ", but cannot be negative"));
    }
    this.maxSteps = maxSteps;
    this.left = maxSteps;
  }

  /** Creates a meter on which {@link #charge} does nothing, for code that is not metered. */
  Meter() {
    this.maxSteps = OFF;
  }

  /**
   * Counts the steps.
   *
   * @return how many have been taken; all of the budget, once a call has run out of it
   */
  public long steps() {
    return isSaturated ? maxSteps : maxSteps - left;
  }

  /**
   * Starts a call of the rules, unless the thread is interrupted. Not for applications.
   *
   * @return a mark for {@link #rewind}
   */
  public long start() {
    charge(0);
    if (audience != null) {
      audience.start();
    }
    return left;
  }

  /**
   * Forgets the steps of an attempt that has overflowed the stack. Not for applications.
   *
   * @param mark what {@link #start} gave before the attempt
   */
  public void rewind(long mark) {
    left = mark;
    if (audience != null) {
      audience.rewind();
    }
  }

  /**
   * Has this meter carry a listener through traced code. Not for applications.
   *
   * @param listener a listener, or null when its call has ended
   */
  public void setListener(RuleListener listener) {
    audience = listener == null ? null : new Audience(listener);
  }

  /**
   * Tells whether {@link #tell} may be called. Not for applications.
   *
   * @return whether there is a listener
   */
  public boolean isHeard() {
    return audience != null;
  }

  /**
   * Tells the listener that a rule is applied. Not for applications.
   *
   * @param operator the operator that it rewrites
   * @param tag the rule's tag, or empty
   * @param text its text
   * @param arguments those of the call
   */
  public void tell(OperatorSyntax operator, String tag, String text, Object... arguments) {
    Audience own = audience;
    // The listener may use this meter for calls of its own, which it must not hear.
    audience = null;
    try {
      own.tell(tag, text, operator, arguments);
    } finally {
      audience = own;
    }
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
    long mark = start();
    try {
      return computation.get();
    } catch (StackOverflowError e) {
      rewind(mark);
      return DeepStack.retry(computation);
    }
  }

  /** Takes a step. Not for applications. */
  public void step() {
    // The mask also matches -1, so one test serves both reasons to stop.
    if ((--left & POLL_MASK) == POLL_MASK && (left < 0 || Thread.currentThread().isInterrupted())) {
      if (left++ > -1) {
        throw new RewritingInterruptedException();
      }
      runOut();
    }
  }

  /**
   * Takes a few steps. Not for applications.
   *
   * @param count how many
   */
  public void step(int count) {
    for (int i = 0; i < count; i++) {
      step();
    }
  }

  /**
   * Compares two terms, at a step for each pair of operators. Not for applications.
   *
   * @param left a term
   * @param right another
   * @return whether they are equal
   */
  public boolean equal(Object left, Object right) {
    return MeteredEquality.holds((Node) left, (Node) right, this, false);
  }

  /** Takes any number of steps at once. */
  void charge(long steps) {
    if (maxSteps == OFF) {
      return;
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new RewritingInterruptedException();
    }
    if (steps > left) {
      runOut();
    } else {
      left -= steps;
    }
  }

  private void runOut() {
    if (maxSteps < Long.MAX_VALUE) {
      left = 0;
      throw new StepLimitException(maxSteps);
    }
    isSaturated = true;
    left = maxSteps;
  }
}
