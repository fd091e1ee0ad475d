package org.ddrs.benchmarks.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ddrs.benchmarks.peers.Engine;
import org.ddrs.benchmarks.peers.Failure;
import org.ddrs.benchmarks.peers.Launcher;
import org.ddrs.benchmarks.peers.Program;
import org.ddrs.benchmarks.peers.Task;
import org.ddrs.benchmarks.peers.Timing;
import org.jspecify.annotations.Nullable;

/**
 * One engine on one REC file. It compiles and measures only when asked, and nothing twice. It
 * starts with one whole process, and if that fails or is stopped, so it is in both sets.
 */
final class Entrant {
  /** A program runs this often, or until it has taken {@link #ENOUGH} seconds. */
  private static final int RUNS = 5;

  private static final double ENOUGH = 3;

  private final Engine engine;
  private final double limit;
  private final Launcher launcher;
  private final Journal journal;
  private final List<Launcher.Run> runs = new ArrayList<>();
  private Task task;
  private @Nullable Program program;
  private @Nullable Outcome failure;
  private @Nullable Outcome warm;

  /** The limit is in seconds, for one evaluation. */
  Entrant(Engine engine, Task task, double limit, Launcher launcher, Journal journal) {
    this.engine = engine;
    this.task = task;
    this.limit = limit;
    this.launcher = launcher;
    this.journal = journal;
  }

  String name() {
    return engine.name();
  }

  Outcome outcome(Group set) throws IOException {
    return outcome(set, 0);
  }

  /** A time under half the threshold settles this at once, since warming up only lowers it. */
  boolean takesOver(double threshold, Group set) throws IOException {
    return outcome(set, threshold / 2).seconds() > threshold;
  }

  private Outcome outcome(Group set, double enough) throws IOException {
    if (failure != null) {
      return failure;
    }
    try {
      Program started = program == null ? start() : program;
      return set == Group.WARM ? warm(enough) : process(started, enough);
    } catch (Failure e) {
      failure = journal.failed(task.name(), name(), e, limit);
      return failure;
    }
  }

  /** A peer gets constructors for stuck calls only if it needs them. */
  private Program start() throws IOException {
    Program first = engine.evaluator(task);
    try {
      runs.add(launcher.run(first.command(), limit));
    } catch (Failure e) {
      if (e.kind() != Failure.Kind.STUCK) {
        throw e;
      }
      task = task.withStuckCalls();
      first = engine.evaluator(task);
      runs.add(launcher.run(first.command(), limit));
    }
    journal.check(task.name(), name(), first.digest(runs.get(0)));
    program = first;
    return first;
  }

  private Outcome warm(double enough) throws IOException {
    if (warm != null) {
      return warm;
    }
    try {
      Timing timing = engine.time(task, enough, limit);
      journal.check(task.name(), name() + ", warm,", timing.digest());
      Outcome outcome = Outcome.of(Figures.median(timing));
      if (outcome.seconds() < enough) {
        return outcome;
      }
      warm = outcome;
    } catch (Failure e) {
      warm = journal.failed(task.name(), name() + ", warm", e, limit);
    }
    return warm;
  }

  private Outcome process(Program started, double enough) throws IOException {
    while (runs.get(0).seconds() >= enough
        && runs.size() < RUNS
        && runs.stream().mapToDouble(Launcher.Run::seconds).sum() < ENOUGH) {
      runs.add(launcher.run(started.command(), limit));
    }
    return Outcome.of(Figures.median(runs.stream().mapToDouble(Launcher.Run::seconds)));
  }

  /** The peak resident size of its processes so far. */
  Optional<Double> megabytes() {
    return runs.stream().map(Launcher.Run::megabytes).max(Double::compare);
  }

  Optional<Double> compileSeconds() {
    return Optional.ofNullable(program).map(Program::compileSeconds).filter(time -> time > 0);
  }
}
