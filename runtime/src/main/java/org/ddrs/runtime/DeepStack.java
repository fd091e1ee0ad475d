package org.ddrs.runtime;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * Runs pure computations that recurse as deep as their data. Not for applications.
 *
 * <p>A computation first runs on the caller's stack, at no cost. If that overflows it starts again
 * on a thread with a large stack, which is sound because it has no effects. The large stack is only
 * address space until it is used.
 */
public final class DeepStack {
  static final String SIZE_PROPERTY = "ddrs.stack.megabytes";

  private static final long MINIMUM_MEGABYTES = 256;

  /** HotSpot needs about six times a stack's size in memory to report that it has overflowed. */
  private static final long HEAP_TO_STACK_RATIO = 6;

  private DeepStack() {}

  /**
   * Initialises classes while the stack is shallow. A class whose initialiser overflows the stack
   * is unusable for good, so none may be left to its first use inside a computation.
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
   * Runs a computation on a large stack and waits for it. An interrupt is passed on to the
   * computation, which may heed it or not, as on the caller's stack. It stays set for the caller.
   *
   * @param <T> the type of the result
   * @param computation a computation with no effects
   * @return its result
   * @throws RecursionLimitException if the large stack overflows
   */
  public static <T> T retry(Supplier<T> computation) {
    long megabytes = megabytes();
    FutureTask<T> task = new FutureTask<>(computation::get);
    Thread thread = new Thread(null, task, "ddrs-deep-stack", megabytes << 20);
    thread.setDaemon(true);
    thread.start();
    try {
      return await(thread, task);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof StackOverflowError) {
        throw new RecursionLimitException(megabytes);
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) e.getCause();
    }
  }

  private static <T> T await(Thread thread, FutureTask<T> task) throws ExecutionException {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          thread.join();
          return task.get();
        } catch (InterruptedException e) {
          interrupted = true;
          thread.interrupt();
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static long megabytes() {
    int stated = Integer.getInteger(SIZE_PROPERTY, 0);
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    return stated > 0 ? stated : Math.max(MINIMUM_MEGABYTES, heap / HEAP_TO_STACK_RATIO);
  }
}
