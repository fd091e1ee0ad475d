package org.ddrs.generator.internal.back.run;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** Gives up on a computation that cannot be stopped, once it is known never to end. */
public final class Watchdog {
  /** The computation is still running, on a thread that does not hold up the exit. */
  public static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1;

    Abandoned(String reason) {
      super(reason);
    }
  }

  /** A new thread would cost more than most computations. */
  private static final Executor THREADS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "ddrs-evaluation");
            thread.setDaemon(true);
            return thread;
          });

  private Watchdog() {}

  /**
   * Runs a computation. An interrupt stays set, and ends nothing.
   *
   * @param endless is asked once, after this much patience, for a reason why it will never end
   */
  public static <T> T call(
      Supplier<T> computation, Duration patience, Supplier<Optional<String>> endless) {
    CompletableFuture<T> result = CompletableFuture.supplyAsync(computation, THREADS);
    try {
      try {
        return result.get(patience.toNanos(), TimeUnit.NANOSECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      } catch (TimeoutException e) {
        Optional<String> reason = endless.get();
        if (reason.isPresent()) {
          throw new Abandoned(reason.get());
        }
      }
      return result.join();
    } catch (ExecutionException | CompletionException e) {
      throw Deadline.unwrap(e);
    }
  }
}
