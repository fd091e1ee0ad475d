package org.ddrs.runtime;

import java.util.Arrays;

/**
 * The results that one outermost call of the rules remembers. One thread uses it. Not for
 * applications.
 *
 * <p>An operator that is declared {@code memo} looks up every call. Any other first asks {@link
 * #skips}, which allows look-ups in trials, with ever longer pauses between them. A trial goes on
 * for as long as its hits save more calls than its look-ups cost. So a short computation never has
 * a table, and one with no repeats loses a small share of its time.
 */
public final class Memo {
  /** The calls before the first trial. Each pause is twice the one before. */
  private static final long FIRST_PAUSE = 8192;

  /** A trial gets one look-up for so many calls of its pause, up to a limit. */
  private static final int CALLS_FOR_A_LOOK_UP = 256;

  private static final int LONGEST_TRIAL = 16_384;

  /** A hit pays for one more look-up with so many saved calls. */
  private static final int PRICE = 16;

  private static final int HIGHEST_COST = 1 << 30;
  private static final int FEWEST_SLOTS = 64;
  private static final int MOST_SLOTS = 1 << 20;

  /** A small heap gets a smaller table: at most one slot for so many bytes. */
  private static final int HEAP_FOR_A_SLOT = 1024;

  /** An entry is in one of so many slots, from the one that its hash picks. */
  private static final int WINDOW = 8;

  /** A call, and its result once that is known. */
  public static final class Entry {
    private final int method;
    private final Object[] arguments;
    private final int hash;
    private final long start;
    private Object result;

    /** The calls that it would take to find the result again with no table. */
    private int cost;

    private Entry(int method, Object[] arguments, int hash, long start) {
      this.method = method;
      this.arguments = arguments;
      this.hash = hash;
      this.start = start;
    }

    /**
     * Gets the result.
     *
     * @return the result, or null if the call has yet to be made
     */
    public Object result() {
      return result;
    }
  }

  /** The calls so far, with those that hits have saved. */
  private long calls;

  private long pause = FIRST_PAUSE;
  private long nextTrial = FIRST_PAUSE;
  private long lookUps = FIRST_PAUSE / CALLS_FOR_A_LOOK_UP;
  private Entry[] slots;
  private int size;

  /** Creates a memo with no table yet. */
  public Memo() {}

  /**
   * Counts a call of an operator that is remembered only where that pays.
   *
   * @return whether to make the call without a look-up
   */
  public boolean skips() {
    return ++calls < nextTrial || endsTrial();
  }

  private boolean endsTrial() {
    if (--lookUps >= 0) {
      return false;
    }
    pause = Math.min(2 * pause, HIGHEST_COST);
    nextTrial = calls + pause;
    lookUps = Math.min(pause / CALLS_FOR_A_LOOK_UP, LONGEST_TRIAL);
    return true;
  }

  /**
   * Looks up a call.
   *
   * @param method the number of the method
   * @param arguments terms, indices and values, with null for a parameter that is not in use
   * @return an entry with the result; or one without, to give to {@link #store}
   */
  public Entry find(int method, Object[] arguments) {
    int hash = ShallowHash.of(method, arguments);
    for (int step = 0; slots != null && step < WINDOW; step++) {
      Entry entry = slots[(hash + step) & (slots.length - 1)];
      if (entry == null) {
        break;
      }
      if (entry.hash == hash
          && entry.method == method
          && Arrays.equals(entry.arguments, arguments)) {
        calls += entry.cost;
        lookUps += entry.cost / PRICE;
        return entry;
      }
    }
    return new Entry(method, arguments, hash, calls++);
  }

  /**
   * Remembers the result of a call.
   *
   * @param entry what {@link #find} gave for that call
   * @param result its result
   * @return the result
   */
  public Object store(Entry entry, Object result) {
    entry.result = result;
    entry.cost = (int) Math.min(calls - entry.start, HIGHEST_COST);
    if (slots == null) {
      slots = new Entry[FEWEST_SLOTS];
    } else if (2 * size > slots.length && canGrow()) {
      grow();
    }
    put(entry);
    return result;
  }

  private boolean canGrow() {
    return slots.length < MOST_SLOTS
        && 2L * slots.length * HEAP_FOR_A_SLOT <= Runtime.getRuntime().maxMemory();
  }

  private void grow() {
    Entry[] old = slots;
    slots = new Entry[2 * old.length];
    size = 0;
    for (Entry entry : old) {
      if (entry != null) {
        put(entry);
      }
    }
  }

  /** If its window is full, it replaces the entry that is cheapest to compute again. */
  private void put(Entry entry) {
    int cheapest = entry.hash & (slots.length - 1);
    for (int step = 0; step < WINDOW; step++) {
      int slot = (entry.hash + step) & (slots.length - 1);
      if (slots[slot] == null) {
        slots[slot] = entry;
        size++;
        return;
      }
      cheapest = slots[slot].cost < slots[cheapest].cost ? slot : cheapest;
    }
    slots[cheapest] = entry;
  }
}
