package org.ddrs.generator;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.ddrs.generator.internal.back.run.Deadline;

/** What a build asks of the properties other than {@link Property#CONFLUENCE}. */
public enum ProofMode {
  /** Nothing is checked. */
  OFF,
  /** A refuted or unknown property is a warning. */
  WARN,
  /**
   * A refuted property is an error, and an unknown one a warning. A loop is a warning too, unless
   * it happens under innermost evaluation.
   */
  REFUTE,
  /** A refuted, unknown or assumed property is an error. */
  REQUIRE;

  /** The heap that the search for one proof of termination can need. */
  private static final long BYTES_FOR_A_SEARCH = 512L << 20;

  /**
   * Checks some systems, several at a time if there are the cores and the memory for it. A finding
   * that several of them inherit is reported once.
   *
   * @param warnings is given each diagnostic that is not an error, on the calling thread
   * @throws DdrsException with all the errors
   */
  public void enforce(List<Checker> checkers, Consumer<String> warnings) throws DdrsException {
    enforce(checkers, new BuildLog(Optional.empty()), warnings);
  }

  /**
   * Like {@link #enforce}, with a few lines for each finding. Of those that have the same scheme or
   * cause it shows only the first.
   *
   * @param command what the user can run to see the rest; a last note names it if there is any
   */
  public void enforceBriefly(List<Checker> checkers, String command, Consumer<String> warnings)
      throws DdrsException {
    enforce(checkers, new BuildLog(Optional.of(command)), warnings);
  }

  private void enforce(List<Checker> checkers, BuildLog log, Consumer<String> warnings)
      throws DdrsException {
    if (this != OFF) {
      check(checkers).forEach(log::add);
      log.close(warnings);
    }
  }

  private List<Shortfall> check(List<Checker> checkers) {
    Runtime runtime = Runtime.getRuntime();
    long threads =
        Math.min(runtime.availableProcessors(), runtime.maxMemory() / BYTES_FOR_A_SEARCH);
    ExecutorService pool = Executors.newFixedThreadPool((int) Math.max(1, threads));
    try {
      List<CompletableFuture<List<Shortfall>>> results =
          checkers.stream()
              .distinct()
              .map(each -> CompletableFuture.supplyAsync(() -> Shortfall.of(each, this), pool))
              .toList();
      return results.stream().flatMap(result -> result.join().stream()).toList();
    } catch (CompletionException e) {
      throw Deadline.unwrap(e);
    } finally {
      pool.shutdownNow();
    }
  }

  /** Its name as a setting, such as {@code refute}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
