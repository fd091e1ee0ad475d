package org.ddrs.benchmarks.fold;

import org.ddrs.benchmarks.BesideHand;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;

/** Runs {@link Folding}, with any of JMH's options, and ends with a table of ratios and bytes. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws RunnerException, CommandLineOptionException {
    BesideHand.run(Folding.class, arguments);
  }
}
