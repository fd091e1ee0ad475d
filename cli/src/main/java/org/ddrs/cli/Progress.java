package org.ddrs.cli;

import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import org.ddrs.generator.DdrsException;
import org.jspecify.annotations.Nullable;

/**
 * A status line on a terminal, which appears once a run has taken a second. It is shown only inside
 * {@link #during}, so it is never mixed with other output.
 */
final class Progress implements AutoCloseable {
  private static final long DELAY_MILLIS = 1000;
  private static final long PERIOD_MILLIS = 200;
  private static final String ERASE = "\r\033[K";

  /** A piece of a run, which prints nothing. */
  interface Work<T> {
    T get() throws DdrsException;
  }

  private final Terminal terminal;
  private final long start = System.nanoTime();
  private final Timer timer = new Timer("ddrs-progress", true);
  private @Nullable String task;
  private boolean isShown;

  Progress(Terminal terminal) {
    this.terminal = terminal;
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            show();
          }
        },
        DELAY_MILLIS,
        PERIOD_MILLIS);
  }

  <T> T during(String name, Work<T> work) throws DdrsException {
    setTask(name);
    try {
      return work.get();
    } finally {
      setTask(null);
    }
  }

  private synchronized void setTask(@Nullable String name) {
    task = name;
    if (isShown) {
      isShown = false;
      terminal.err().append(ERASE).flush();
    }
  }

  private void show() {
    int width = terminal.screen().progressWidth();
    if (width == 0) {
      timer.cancel();
      return;
    }
    synchronized (this) {
      if (task != null) {
        String line = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s  " + task;
        // A line that wraps cannot be erased.
        String shown = line.substring(0, Math.min(line.length(), width - 1));
        terminal.err().append(ERASE).append(shown.replaceAll("\\p{Cc}", "?")).flush();
        isShown = true;
      }
    }
  }

  @Override
  public void close() {
    timer.cancel();
  }
}
