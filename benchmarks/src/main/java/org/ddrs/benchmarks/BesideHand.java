package org.ddrs.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * Runs a benchmark whose methods come in pairs, by a spec and by hand, and ends with a table of
 * ratios and bytes.
 */
public final class BesideHand {
  private static final String ROW = "%-18s %16s %16s %6s %11s %11s%n";

  private BesideHand() {}

  /** Takes any of JMH's options. */
  public static void run(Class<?> benchmark, String[] arguments)
      throws RunnerException, CommandLineOptionException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .parent(new CommandLineOptions(arguments))
        .include(benchmark.getName())
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true);
    Map<String, RunResult> bySpec = new LinkedHashMap<>();
    Map<String, RunResult> byHand = new LinkedHashMap<>();
    for (RunResult result : new Runner(options.build()).run()) {
      String method = result.getPrimaryResult().getLabel();
      String row = method.replaceFirst("By.*", " ") + result.getParams().getParam("workload");
      (method.endsWith("BySpec") ? bySpec : byHand).put(row, result);
    }
    System.out.printf(
        "%n" + ROW,
        "one expression",
        "spec, ns",
        "hand, ns",
        "ratio",
        "spec, bytes",
        "hand, bytes");
    bySpec.forEach(
        (row, result) -> {
          if (byHand.containsKey(row)) {
            print(row, result, byHand.get(row));
          }
        });
  }

  private static void print(String row, RunResult spec, RunResult hand) {
    double ratio = spec.getPrimaryResult().getScore() / hand.getPrimaryResult().getScore();
    System.out.printf(
        ROW,
        row,
        time(spec),
        time(hand),
        String.format(Locale.ROOT, "%.2f", ratio),
        bytes(spec),
        bytes(hand));
  }

  private static String time(RunResult run) {
    Result<?> time = run.getPrimaryResult();
    return String.format(Locale.ROOT, "%.1f +- %.1f", time.getScore(), time.getScoreError());
  }

  private static long bytes(RunResult run) {
    return Math.round(
        requireNonNull(run.getSecondaryResults().get("gc.alloc.rate.norm")).getScore());
  }
}
