package org.ddrs.benchmarks.compare;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.ddrs.benchmarks.peers.Batch;
import org.ddrs.benchmarks.peers.Digest;
import org.ddrs.benchmarks.peers.Failure;
import org.ddrs.benchmarks.peers.Peer;
import org.ddrs.benchmarks.peers.Prefix;
import org.ddrs.benchmarks.peers.Rules;
import org.ddrs.benchmarks.peers.Schedule;
import org.ddrs.benchmarks.peers.Timing;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times the {@link Workload}s warm and in process: generated code with JMH, and then each peer. */
final class PaperSet {
  private static final int GROWTH = 10;

  /**
   * A workload that takes this many seconds at its usual size warms the JIT itself at a larger one.
   */
  private static final double WARMS_ITSELF = 0.1;

  private static final int WARM_UP = (int) Math.round(Schedule.LEAST_WARM_UP / Schedule.ITERATION);

  private final List<Peer> peers;
  private final double timeout;
  private final Journal journal;

  PaperSet(List<Peer> peers, double timeout, Journal journal) {
    this.peers = peers;
    this.timeout = timeout;
    this.journal = journal;
  }

  Row measure(Workload workload) throws IOException, RunnerException {
    RunResult usual = jmh(workload, 1, WARM_UP, Schedule.MEASURED);
    double seconds = seconds(usual);
    double bytes = requireNonNull(usual.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
    Map<String, String> more = new LinkedHashMap<>();
    more.put("MB allocated", Figures.of(bytes / 1e6));
    more.put(
        "Growth",
        Figures.of(
            seconds(jmh(workload, GROWTH, seconds < WARMS_ITSELF ? WARM_UP : 0, 1)) / seconds));
    return new Row(
        workload.description(), Outcome.of(seconds), Optional.empty(), peers(workload), more);
  }

  private static RunResult jmh(Workload workload, int size, int warmUp, int measured)
      throws RunnerException {
    TimeValue iteration = TimeValue.milliseconds(Math.round(1e3 * Schedule.ITERATION));
    return new Runner(
            new OptionsBuilder()
                .include(Pattern.quote(Rewriting.class.getName()))
                .param("workload", workload.name())
                .param("size", Integer.toString(size))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .warmupIterations(warmUp)
                .warmupTime(iteration)
                .measurementIterations(measured)
                .measurementTime(iteration)
                .addProfiler(GCProfiler.class)
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build())
        .runSingle();
  }

  private static double seconds(RunResult result) {
    return result.getPrimaryResult().getStatistics().getPercentile(50);
  }

  private Map<String, Outcome> peers(Workload workload) throws IOException {
    Spec spec = Inputs.packed(workload.call().spec());
    Accessors accessors = new Accessors(spec);
    List<Object> operands = workload.operands(1);
    List<Prefix> terms = new ArrayList<>();
    for (Object operand : operands) {
      List<Symbol> symbols = new ArrayList<>();
      accessors.walk(operand, symbols::add);
      terms.add(new Prefix(symbols));
    }
    Digest ours = new Digest();
    for (int i = 0; i < operands.size(); i += 2) {
      accessors.walk(
          workload.call().method().apply(operands.get(i), operands.get(i + 1)), ours::add);
    }
    Symbol operator = new Symbol(accessors.operator(workload.call().operator()), List.of());
    Batch batch = new Batch(new Rules(spec, false), operator, terms, workload.rounds());
    String name = workload.description();
    journal.check(name, "ddrs", ours.toString());
    Map<String, Outcome> times = new LinkedHashMap<>();
    for (Peer peer : peers) {
      try {
        Timing timing = peer.time(batch, timeout);
        journal.check(name, peer.name(), timing.digest());
        times.put(peer.name(), Outcome.of(Figures.median(timing)));
      } catch (Failure failure) {
        times.put(peer.name(), journal.failed(name, peer.name(), failure, timeout));
      }
    }
    return times;
  }
}
