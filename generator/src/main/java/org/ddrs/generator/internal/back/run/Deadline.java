package org.ddrs.generator.internal.back.run;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.UndeclaredThrowableException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** Puts a time limit on a computation that stops when it is interrupted. */
public final class Deadline {
  /** The time has passed, or the wait was interrupted. */
  public static final class Missed extends RuntimeException {
    private static final long serialVersionUID = 1;

    Missed(String message, Throwable cause) {
      super(message, cause);
    }
  }

  private Deadline() {}

  /**
   * Runs a computation on a thread of its own. If it is late, that thread is interrupted and left
   * to end by itself, since unwinding a very deep stack can take longer than the limit.
   */
  public static <T> T call(Supplier<T> computation, Duration limit) {
    FutureTask<T> task = new FutureTask<>(computation::get);
    Thread thread = new Thread(task, "ddrs-evaluation");
    thread.setDaemon(true);
    thread.start();
    long nanos = TimeUnit.NANOSECONDS.convert(limit);
    try {
      return task.get(nanos, TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      String seconds = BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString();
      throw new Missed("stopped at the time limit of " + seconds + " s", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Missed("stopped by an interrupt", e);
    } catch (ExecutionException e) {
      throw unwrap(e);
    } finally {
      thread.interrupt();
    }
  }

  /** The unchecked exception inside a wrapper, for rethrowing. An {@link Error} is thrown here. */
  public static RuntimeException unwrap(Exception wrapper) {
    return unchecked(requireNonNull(wrapper.getCause()));
  }

  /** The same for a bare failure. An extern in another language can throw a checked one. */
  public static RuntimeException unchecked(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof RuntimeException exception
        ? exception
        : new UndeclaredThrowableException(failure);
  }
}
