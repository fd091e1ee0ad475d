package org.ddrs.benchmarks.chain;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * Runs {@link Chain}, with any of JMH's options, and ends with a table of ratios. All rows are run
 * in turn, several times over, so that a slow minute of the machine does not fall on one of them.
 */
public final class Main {
  private static final int PASSES = 5;

  private Main() {}

  public static void main(String[] arguments) throws RunnerException, CommandLineOptionException {
    Options options =
        new OptionsBuilder()
            .parent(new CommandLineOptions(arguments))
            .include(Chain.class.getName())
            .shouldFailOnError(true)
            .build();
    Map<Integer, Map<Calculator, List<Double>>> times = new TreeMap<>();
    for (int pass = 0; pass < PASSES; pass++) {
      for (RunResult result : new Runner(options).run()) {
        times
            .computeIfAbsent(
                Integer.valueOf(result.getParams().getParam("digits")),
                digits -> new EnumMap<>(Calculator.class))
            .computeIfAbsent(
                Calculator.valueOf(result.getParams().getParam("calculator")),
                calculator -> new ArrayList<>())
            .add(result.getPrimaryResult().getScore());
      }
    }
    System.out.printf("%n%8s  %-16s %14s %6s%n", "digits", "class", "median, ns", "ratio");
    times.forEach(
        (digits, row) ->
            row.forEach(
                (calculator, own) ->
                    System.out.printf(
                        Locale.ROOT,
                        "%8d  %-16s %14.1f %6.2f%n",
                        digits,
                        calculator,
                        median(own),
                        median(own)
                            / median(
                                row.getOrDefault(Calculator.BIG_INTEGER, List.of(Double.NaN))))));
  }

  private static double median(List<Double> times) {
    return times.stream().sorted().toList().get(times.size() / 2);
  }
}
