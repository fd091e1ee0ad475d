package org.ddrs.benchmarks;

import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs {@link Multiplication}, with any of JMH's options, and ends with a table of ratios. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws RunnerException, CommandLineOptionException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .parent(new CommandLineOptions(arguments))
        .include(Multiplication.class.getName())
        .shouldFailOnError(true);
    Collection<RunResult> results = new Runner(options.build()).run();
    Map<String, Double> baselines = new HashMap<>();
    for (RunResult result : results) {
      if (route(result) == Route.BIG_INTEGER) {
        baselines.put(digits(result), result.getPrimaryResult().getScore());
      }
    }
    System.out.printf("%n%8s  %-32s %10s %6s%n", "digits", "route", "ms", "ratio");
    for (RunResult result : results) {
      double time = result.getPrimaryResult().getScore();
      System.out.printf(
          Locale.ROOT,
          "%8s  %-32s %10.3f %6.2f%n",
          digits(result),
          route(result).description(),
          time,
          time / baselines.getOrDefault(digits(result), Double.NaN));
    }
  }

  private static Route route(RunResult result) {
    return Route.valueOf(result.getParams().getParam("route"));
  }

  private static String digits(RunResult result) {
    return result.getParams().getParam("digits");
  }
}
