package org.ddrs.runtime;

import java.util.function.Supplier;

/**
 * Runs pure computations that recurse as deep as their data. Not for applications.
 *
 * <p>A computation first runs on the caller's stack, at no cost. If that overflows it starts again
 * on a thread with a large stack, which is sound because it has no effects. The large stack is only
 * address space until it is used.
 *
 * <p>Any call may come when the caller's stack is nearly full. An overflow inside a static
 * initialiser makes its class unusable for good, and the JDK runs initialisers when it first links
 * a lambda or a {@code +} on strings. So code that applications reach obeys three rules:
 *
 * <ul>
 *   <li>A class that they call has no static initialiser.
 *   <li>Every other class that has one goes through {@link #prepare} before it is used.
 *   <li>Lambdas, streams and {@code +} on strings occur only below {@link #prepare} or {@link
 *       #withRoom}.
 * </ul>
 */
public final class DeepStack {
  static final String SIZE_PROPERTY = "ddrs.stack.megabytes";

  private static final long MINIMUM_MEGABYTES = 256;

  /** HotSpot needs about six times a stack's size in memory to report that it has overflowed. */
  private static final long HEAP_TO_STACK_RATIO = 6;

  /** The kilobytes that it takes to start a thread and wait for it. */
  private static final int ROOM_TO_MOVE = 4;

  /** Twice the kilobytes that JDK 17 and 25 take to load and link what reading uses. */
  private static final int ROOM_TO_LINK = 16;

  /** The kilobytes for initialising classes. It is checked once, so it can allow for any agent. */
  private static final int ROOM_TO_PREPARE = 48;

  /** The kilobytes that a {@link RuleListener} can count on. */
  private static final int ROOM_TO_LISTEN = 32;

  /** A compiled frame of {@link #descend} takes at least 80 bytes. */
  private static final int FRAMES_IN_A_KILOBYTE = 13;

  /** A thread with a large stack. */
  private static final class Worker<T> extends Thread {
    private final Supplier<T> computation;
    private final long megabytes;
    private T result;
    private Throwable failure;

    Worker(Supplier<T> computation, long megabytes) {
      super(null, null, "ddrs-deep-stack", megabytes << 20);
      this.computation = computation;
      this.megabytes = megabytes;
    }

    @Override
    public void run() {
      try {
        result = computation.get();
      } catch (Throwable e) {
        failure = e;
      }
    }
  }

  private DeepStack() {}

  /**
   * Initialises classes on this stack if it has room for that, and otherwise on a large one.
   *
   * @param classes the classes that computations will use
   */
  public static void prepare(Class<?>... classes) {
    if (hasRoom(ROOM_TO_PREPARE)) {
      initialise(classes);
      return;
    }
    retry(
        new Supplier<Void>() {
          @Override
          public Void get() {
            initialise(classes);
            return null;
          }
        });
  }

  /**
   * Initialises more classes, from the initialiser of one that is being {@linkplain #prepare
   * prepared}.
   *
   * @param classes the classes that computations will use
   */
  public static void initialise(Class<?>... classes) {
    for (Class<?> type : classes) {
      try {
        Class.forName(type.getName(), true, type.getClassLoader());
      } catch (ClassNotFoundException e) {
        throw new LinkageError(type.getName(), e);
      }
    }
  }

  /**
   * Runs a computation that may use any part of the JDK for the first time: on this stack if it has
   * room for that, and otherwise on a large one.
   *
   * @param <T> the type of the result
   * @param computation any computation
   * @return its result
   */
  public static <T> T withRoom(Supplier<T> computation) {
    return hasRoom(ROOM_TO_LINK) ? computation.get() : retry(computation);
  }

  /**
   * Runs a computation on this stack, and on a large one if this overflows.
   *
   * @param <T> the type of the result
   * @param computation a computation with no effects
   * @return its result
   * @throws RecursionLimitException if the large stack overflows too
   */
  public static <T> T call(Supplier<T> computation) {
    try {
      return computation.get();
    } catch (StackOverflowError e) {
      return retry(computation);
    }
  }

  /**
   * Deals with an overflow in a call of the rules. The first one moves the call to a large stack.
   * If it overflows there too, it comes here again, and is reported.
   *
   * @param <T> the type of the result
   * @param overflow what the rules have thrown
   * @param calls the calls between those rules
   * @param computation makes the call again
   * @return its result
   * @throws RecursionLimitException if the large stack overflows
   */
  public static <T> T recover(
      StackOverflowError overflow, CallGraph calls, Supplier<T> computation) {
    if (Thread.currentThread() instanceof Worker<?> worker) {
      throw new RecursionLimitException(worker.megabytes, calls.recursion(overflow));
    }
    return retry(computation);
  }

  /**
   * Runs a computation on a large stack and waits for it. An interrupt is passed on to the
   * computation, which may heed it or not, as on the caller's stack. It stays set for the caller.
   *
   * @param <T> the type of the result
   * @param computation a computation with no effects
   * @return its result
   * @throws RecursionLimitException if the large stack overflows
   */
  public static <T> T retry(Supplier<T> computation) {
    // An overflow must come now, and not once the thread is running with nobody to wait for it.
    descend(ROOM_TO_MOVE);
    Worker<T> worker = new Worker<>(computation, megabytes());
    worker.setDaemon(true);
    if (Thread.currentThread().isInterrupted()) {
      worker.interrupt();
    }
    worker.start();
    await(worker);
    Throwable failure = worker.failure;
    if (failure == null) {
      return worker.result;
    } else if (failure instanceof StackOverflowError) {
      throw new RecursionLimitException(worker.megabytes, "");
    } else if (failure instanceof Error error) {
      throw error;
    } else if (failure instanceof RecursionLimitException) {
      failure.fillInStackTrace();
    }
    throw Externs.rethrow(failure);
  }

  /** Overflows unless there is room to call a listener. */
  static void needRoomForListener() {
    descend(ROOM_TO_LISTEN);
  }

  private static void await(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
        thread.interrupt();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static long megabytes() {
    int stated = Integer.getInteger(SIZE_PROPERTY, 0);
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    return stated > 0 ? stated : Math.max(MINIMUM_MEGABYTES, heap / HEAP_TO_STACK_RATIO);
  }

  /**
   * Java cannot tell how much stack is left, so this recurses that far and sees if it overflows.
   */
  private static boolean hasRoom(int kilobytes) {
    try {
      descend(kilobytes);
      return true;
    } catch (StackOverflowError e) {
      return false;
    }
  }

  private static void descend(int kilobytes) {
    descend(kilobytes * FRAMES_IN_A_KILOBYTE, 1, 2, 3, 4, 5, 6, 7, 8);
  }

  /** The numbers are needed after the call, so each takes room even in a compiled frame. */
  private static long descend(
      int frames, long a, long b, long c, long d, long e, long f, long g, long h) {
    if (frames == 0) {
      return 0;
    }
    long below = descend(frames - 1, a + 1, b + 1, c + 1, d + 1, e + 1, f + 1, g + 1, h + 1);
    return (((below ^ a) + b ^ c) + d ^ e) + f ^ g ^ h;
  }
}
