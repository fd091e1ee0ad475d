package org.ddrs.benchmarks.polynomial;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs {@link Expanding}, with any of JMH's options, and then Maude. It ends with the ratios. */
public final class Main {
  private static final int REDUCTIONS = 5;

  private Main() {}

  public static void main(String[] arguments)
      throws RunnerException, CommandLineOptionException, IOException {
    long start = System.nanoTime();
    new Expanding().power();
    double first = (System.nanoTime() - start) / 1e6;
    OptionsBuilder options = new OptionsBuilder();
    options
        .parent(new CommandLineOptions(arguments))
        .include(Expanding.class.getName())
        .shouldFailOnError(true);
    List<RunResult> results = List.copyOf(new Runner(options.build()).run());
    long maude =
        InMaude.time(Expanding.POWER, REDUCTIONS, Path.of("benchmarks", "target", "polynomial"));
    double fewer = Double.NaN;
    System.out.println();
    for (RunResult result : results) {
      double time = result.getPrimaryResult().getScore();
      String operands = result.getParams().getParam("operands");
      if (operands == null) {
        System.out.printf(
            Locale.ROOT,
            "power: %.1f ms warm, %.0f ms at first; Maude %d ms, %.1f times as long%n",
            time,
            first,
            maude,
            maude / time);
      } else {
        String growth =
            Double.isNaN(fewer)
                ? ""
                : String.format(Locale.ROOT, ", %.1f times the last", time / fewer);
        System.out.printf(Locale.ROOT, "sum of %s: %.3f ms%s%n", operands, time, growth);
        fewer = time;
      }
    }
  }
}
