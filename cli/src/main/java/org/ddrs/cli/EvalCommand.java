package org.ddrs.cli;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.Evaluator;
import org.ddrs.generator.RewriteSystem;
import org.ddrs.generator.RewriteSystem.Query;
import org.ddrs.generator.Tracer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code ddrs eval}. */
@Command(
    name = "eval",
    description = "Print the normal form of each closed term, by generated code.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class EvalCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Spec CommandSpec command;

  @Mixin Terms terms;

  @Option(names = "--number", description = "Print the value of each result, in decimal.")
  boolean number;

  @Option(
      names = "--arithmetic",
      description = "Compute through the values, if the proofs allow it, and apply no rule.")
  boolean arithmetic;

  @Option(
      names = "--rules",
      description = "Rewrite at every size, even where arithmetic is proved.")
  boolean rules;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      description = "The steps that each term may take.")
  @Nullable Long maxSteps;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time that each term may take.")
  @Nullable Double timeout;

  EvalCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws DdrsException, IOException {
    Evaluator.Options options = options();
    RewriteSystem system = terms.system();
    Evaluator evaluator =
        Evaluator.compile(
            system, terms.areTyped(system, terminal) ? options.withInterrupts() : options);
    return terms.forEach(
        system,
        terminal,
        term -> terminal.out().println(evaluator.evaluate(term.term(), term.origin(), term.line())),
        // No need to look for a loop: a limit ends it anyway, and the arithmetic applies no rule.
        term ->
            arithmetic || maxSteps != null || timeout != null
                ? Optional.empty()
                : cycle(system, term));
  }

  private static Optional<String> cycle(RewriteSystem system, Query term) {
    try {
      return Tracer.of(system)
          .findCycle(term)
          .map(
              rule ->
                  "the rules do not terminate: "
                      + rule
                      + " is applied to the same term again and again");
    } catch (DdrsException tooLargeToTell) {
      return Optional.empty();
    }
  }

  private Evaluator.Options options() {
    Evaluator.Options options =
        terminal
            .cache()
            .map(Evaluator.Options.DEFAULT::withCache)
            .orElse(Evaluator.Options.DEFAULT);
    options = number ? options.withNumbers() : options;
    if (arithmetic && rules) {
      throw new ParameterException(
          command.commandLine(), "--arithmetic applies no rule, so it cannot go with --rules");
    }
    options = rules ? options.withRules() : options;
    options = arithmetic ? options.withArithmetic() : options;
    if (maxSteps != null && maxSteps < 0) {
      throw new ParameterException(command.commandLine(), "--max-steps cannot be negative");
    }
    options = maxSteps == null ? options : options.withMaxSteps(maxSteps);
    return timeout == null ? options : options.withTimeout(Main.timeout(timeout, command));
  }
}
