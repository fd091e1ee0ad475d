package org.ddrs.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.Evaluator;
import org.ddrs.generator.RewriteSystem;

/** Says once, while a term is taking long, that {@code --arithmetic} would work for this system. */
final class ArithmeticHint {
  private static final long HINT_MILLIS = 3000;

  /** The proofs take a second or so, and start early for the hint to be on time. */
  private static final long PROOF_MILLIS = 1500;

  private final RewriteSystem system;
  private final Terminal terminal;

  /**
   * Has a single thread, so the hint runs after the proofs. As a daemon, it does not delay the
   * exit.
   */
  private final ScheduledThreadPoolExecutor timer =
      new ScheduledThreadPoolExecutor(
          0,
          task -> {
            Thread thread = new Thread(task, "ddrs-hint");
            thread.setDaemon(true);
            // A term that fills the heap can end this thread too, and has its own message.
            thread.setUncaughtExceptionHandler((ended, failure) -> {});
            return thread;
          });

  private final List<Future<?>> pending = new ArrayList<>();
  private volatile boolean isTried;
  private volatile boolean isDue;

  ArithmeticHint(RewriteSystem system, Terminal terminal) {
    this.system = system;
    this.terminal = terminal;
    timer.setRemoveOnCancelPolicy(true);
  }

  /** The evaluation of a term begins. */
  synchronized void begin() {
    pending.add(timer.schedule(this::prove, PROOF_MILLIS, TimeUnit.MILLISECONDS));
    pending.add(timer.schedule(this::show, HINT_MILLIS, TimeUnit.MILLISECONDS));
  }

  /** The evaluation has ended. */
  synchronized void end() {
    pending.forEach(task -> task.cancel(false));
    pending.clear();
  }

  private boolean prove() throws DdrsException {
    if (!isTried) {
      isTried = true;
      isDue = Evaluator.hasArithmetic(system);
    }
    return isDue;
  }

  private void show() {
    if (isDue) {
      isDue = false;
      terminal
          .err()
          .println(
              "note: still rewriting; with --arithmetic, "
                  + system.name()
                  + " computes the same result directly");
    }
  }
}
