package org.ddrs.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.ddrs.generator.RewriteSystem.Query;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates terms on a worker thread, under a watchdog. Generated code cannot be stopped, so when a
 * term is found to loop, its thread is abandoned and a new one goes on with the next term.
 */
final class Batch {
  /** Gives terms one by one. */
  interface Source {
    Optional<Query> next() throws IOException, InputLines.Unreadable;
  }

  /** How often the watchdog polls. It looks for a loop in a term that it sees twice in a row. */
  private static final long MILLIS_BETWEEN_LOOKS = 1500;

  private final Source terms;
  private final Terms.Action action;
  private final Terminal terminal;

  /** The term being evaluated. Worker and watchdog race to clear it; a worker that loses stops. */
  private final AtomicReference<@Nullable Query> current = new AtomicReference<>();

  private volatile boolean passed = true;

  Batch(Source terms, Terms.Action action, Terminal terminal) {
    this.terms = terms;
    this.action = action;
    this.terminal = terminal;
  }

  /**
   * Evaluates all terms, and returns whether none had a fault.
   *
   * @param endless gives the reason why the action will never end for a term, if it finds one
   */
  boolean run(Function<Query, Optional<String>> endless) throws IOException {
    while (true) {
      FutureTask<Boolean> task = new FutureTask<>(this::work);
      Thread thread = new Thread(task, "ddrs-terms");
      thread.setDaemon(true);
      thread.start();
      Optional<String> fault = watch(thread, endless);
      if (fault.isEmpty()) {
        return outcome(task);
      }
      terminal.note(fault.get());
      passed = false;
    }
  }

  private boolean work() throws IOException {
    while (!terminal.out().checkError()) {
      try {
        Query term = terms.next().orElse(null);
        if (term == null) {
          break;
        }
        current.set(term);
        if (!action.attempt(term, terminal)) {
          passed = false;
        }
        // A loop that overflows the stack does end, but the watchdog may have abandoned it by then.
        if (!current.compareAndSet(term, null)) {
          break;
        }
      } catch (InputLines.Unreadable e) {
        terminal.note(String.valueOf(e.getMessage()));
        passed = false;
      }
    }
    return passed;
  }

  /** Waits for the worker to end. Returns an error instead if its term is found to loop. */
  private Optional<String> watch(Thread thread, Function<Query, Optional<String>> endless)
      throws IOException {
    Query seen = null;
    int looks = 0;
    while (!hasEnded(thread)) {
      Query term = current.get();
      try {
        looks = term != null && term.equals(seen) ? looks + 1 : 1;
        seen = term;
        if (term != null && looks == 2) {
          Optional<String> fault =
              endless
                  .apply(term)
                  .map(reason -> term.origin() + ":" + term.line() + ":1: error: " + reason);
          if (fault.isPresent() && current.compareAndSet(term, null)) {
            return fault;
          }
        }
      } catch (VirtualMachineError | NoClassDefFoundError e) {
        // The term has filled the heap, which its own thread reports. Java gives other errors than
        // OutOfMemoryError for a lambda or a class that it had no room to set up.
        seen = null;
      }
    }
    return Optional.empty();
  }

  /** Allocates nothing, since the heap may be full. */
  private static boolean hasEnded(Thread thread) throws IOException {
    try {
      thread.join(MILLIS_BETWEEN_LOOKS);
      return !thread.isAlive();
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  private static boolean outcome(FutureTask<Boolean> task) throws IOException {
    try {
      return task.get();
    } catch (InterruptedException e) {
      throw interrupted();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) requireNonNull(e.getCause());
    }
  }

  private static IOException interrupted() {
    Thread.currentThread().interrupt();
    return new InterruptedIOException("interrupted");
  }
}
