package org.ddrs.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.RewriteSystem;
import org.ddrs.generator.Strategy;
import org.ddrs.generator.Tracer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code ddrs trace}. */
@Command(name = "trace", description = "Show each step of a reduction, of a closed or open term.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class TraceCommand implements Callable<Integer> {
  private static final long COUNTED_STEPS = 10_000_000;

  private final Terminal terminal;

  @Spec CommandSpec command;

  @Mixin Terms terms;

  @Option(
      names = "--strategy",
      paramLabel = "STRATEGY",
      description = "innermost, which is the default, or outermost.")
  Strategy strategy = Strategy.INNERMOST;

  @Option(names = "--count", description = "Print only the number of steps.")
  boolean count;

  @Option(names = "--why", description = "Say why each rule that is passed over does not apply.")
  boolean why;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      description =
          "The steps that each term may take: "
              + Traces.STEPS
              + " by default, or "
              + COUNTED_STEPS
              + " with --count.")
  @Nullable Long maxSteps;

  @Option(names = "--all", description = "Explore every reduction, and print a summary.")
  boolean all;

  @Option(
      names = "--dot",
      description = "Explore every reduction, and print the graph for Graphviz.")
  boolean dot;

  @Option(
      names = "--max-terms",
      paramLabel = "N",
      description = "The terms that --all and --dot may reach: " + Traces.TERMS + " by default.")
  int maxTerms = Traces.TERMS;

  TraceCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws DdrsException, IOException {
    checkFlags();
    RewriteSystem system = terms.system();
    Traces traces = new Traces(Tracer.of(system), terminal);
    long steps = maxSteps != null ? maxSteps : count ? COUNTED_STEPS : Traces.STEPS;
    return terms.forEach(
        system,
        terminal,
        term -> {
          if (dot) {
            traces.draw(term, maxTerms);
          } else if (all) {
            traces.summarise(term, maxTerms);
          } else if (count) {
            traces.count(term, strategy, steps);
          } else {
            traces.show(term, strategy, steps, why);
          }
        },
        term -> Optional.empty());
  }

  private void checkFlags() {
    boolean explores = all || dot;
    for (String flag : List.of("--strategy", "--count", "--why", "--max-steps")) {
      refuse(
          explores && isGiven(flag),
          flag + " is for one reduction, but " + (dot ? "--dot" : "--all") + " explores them all");
    }
    refuse(count && why, "--why explains the steps, but --count shows none");
    refuse(!explores && isGiven("--max-terms"), "--max-terms needs --all or --dot");
    refuse(maxSteps != null && maxSteps < 0, "--max-steps cannot be negative");
    refuse(maxTerms < 1, "--max-terms must be at least 1");
  }

  private boolean isGiven(String flag) {
    return command.commandLine().getParseResult().hasMatchedOption(flag);
  }

  private void refuse(boolean isWrong, String reason) {
    if (isWrong) {
      throw new ParameterException(command.commandLine(), reason);
    }
  }
}
