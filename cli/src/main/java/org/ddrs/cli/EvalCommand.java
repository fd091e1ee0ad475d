package org.ddrs.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.Evaluator;
import org.ddrs.generator.RewriteSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** {@code ddrs eval}. A faulty term is reported, and the terms after it are still evaluated. */
@Command(name = "eval", description = "Print the normal form of each term, by generated code.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class EvalCommand implements Callable<Integer> {
  /** What is taken for a mistyped flag, and not for a term with two minuses. */
  private static final Pattern FLAG = Pattern.compile("--[a-z][a-z-]+(=.*)?");

  private final Terminal terminal;
  private int status;
  private Optional<ArithmeticHint> hint = Optional.empty();

  @Spec CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "SPEC",
      description = "A spec file, or the name of a system.")
  String spec;

  @Parameters(
      index = "1..*",
      paramLabel = "TERM",
      description =
          "Closed terms. With none, the file's EVAL terms, or else the lines of standard input.")
  List<String> terms = new ArrayList<>();

  @Option(names = "--number", description = "Print the value of each result, in decimal.")
  boolean number;

  @Option(
      names = "--arithmetic",
      description = "Compute through the values, if the proofs allow it, and apply no rule.")
  boolean arithmetic;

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
    refuseUnknownFlags();
    Evaluator.Options options = options();
    RewriteSystem system = Main.read(List.of(spec)).get(0);
    Evaluator evaluator = Evaluator.compile(system, options);
    if (!arithmetic) {
      hint = Optional.of(new ArithmeticHint(system, terminal));
    }
    for (int i = 0; i < terms.size(); i++) {
      evaluate(evaluator, terms.get(i), "<term " + (i + 1) + ">", 1);
    }
    if (terms.isEmpty()) {
      List<RewriteSystem.Query> own = system.queries();
      own.stream()
          .takeWhile(query -> !terminal.out().checkError())
          .forEach(query -> evaluate(evaluator, query.term(), query.origin(), query.line()));
      if (own.isEmpty()) {
        evaluateLines(evaluator, system.name() + "> ");
      }
    }
    return status;
  }

  private Evaluator.Options options() {
    Evaluator.Options options =
        terminal
            .cache()
            .map(Evaluator.Options.DEFAULT::withCache)
            .orElse(Evaluator.Options.DEFAULT);
    options = number ? options.withNumbers() : options;
    options = arithmetic ? options.withArithmetic() : options;
    if (maxSteps != null && maxSteps < 0) {
      throw new ParameterException(command.commandLine(), "--max-steps cannot be negative");
    }
    options = maxSteps == null ? options : options.withMaxSteps(maxSteps);
    return timeout == null ? options : options.withTimeout(Main.timeout(timeout, command));
  }

  private void refuseUnknownFlags() {
    List<String> flags =
        command.commandLine().getParseResult().originalArgs().stream()
            .takeWhile(argument -> !argument.equals("--"))
            .filter(FLAG.asMatchPredicate())
            .filter(flag -> command.findOption(flag.replaceFirst("=.*", "")) == null)
            .toList();
    if (!flags.isEmpty()) {
      throw new UnmatchedArgumentException(
          command.commandLine(), "Unknown option: '" + flags.get(0) + "'");
    }
  }

  private void evaluateLines(Evaluator evaluator, String prompt) throws IOException {
    for (int count = 1; !terminal.out().checkError(); count++) {
      if (terminal.interactive()) {
        terminal.err().append(prompt).flush();
      }
      String line = terminal.in().readLine();
      if (line == null) {
        return;
      }
      if (!line.matches("[\\s\\p{Z}\\p{Cf}]*")) {
        evaluate(evaluator, line, "<stdin>", count);
      }
    }
  }

  private void evaluate(Evaluator evaluator, String term, String origin, int line) {
    try {
      terminal.out().println(watched(evaluator, term, origin, line));
      terminal.out().flush();
    } catch (DdrsException e) {
      terminal.err().println(e.getMessage());
      status = Main.FAULT;
    }
  }

  private String watched(Evaluator evaluator, String term, String origin, int line)
      throws DdrsException {
    hint.ifPresent(ArithmeticHint::begin);
    try {
      return evaluator.evaluate(term, origin, line);
    } finally {
      hint.ifPresent(ArithmeticHint::end);
    }
  }
}
