package org.ddrs.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.ddrs.generator.Checker;
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.JavaSources;
import org.ddrs.generator.ProofMode;
import org.ddrs.generator.RewriteSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ddrs generate}. */
@Command(
    name = "generate",
    description = "Check the specs, and write Java sources that need only java.base.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class GenerateCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Spec CommandSpec command;

  @Parameters(paramLabel = "SPEC", arity = "1..*", description = "Spec files, or names of systems.")
  List<String> specs;

  @Option(
      names = "-o",
      paramLabel = "DIR",
      required = true,
      description = "The source root to write to.")
  Path output;

  @Option(
      names = "--package",
      paramLabel = "P",
      defaultValue = "ddrs",
      description = "The package above those of the specs (default: ${DEFAULT-VALUE}).")
  String packageName;

  @Option(
      names = "--release",
      paramLabel = "N",
      defaultValue = "17",
      description =
          "The Java release; 21 and later get pattern switches (default: ${DEFAULT-VALUE}).")
  int release;

  @Option(
      names = "--proofs",
      paramLabel = "MODE",
      defaultValue = "refute",
      description =
          "What stops it: off and warn, nothing; refute, a refuted property; require, an unknown one too (default: ${DEFAULT-VALUE}).")
  ProofMode proofs;

  @Option(
      names = "--rules",
      description = "Rewrite at every size, even where arithmetic is proved.")
  boolean rules;

  @Option(
      names = "--metered",
      description = "Let callers limit the steps, and stop a call by an interrupt.")
  boolean metered;

  @Option(names = "--traced", description = "Let callers listen to each rule that is applied.")
  boolean traced;

  @Option(
      names = "--no-embed-runtime",
      description = "Call the jar ddrs-runtime, and write no copy of it.")
  boolean sharesRuntime;

  @Mixin ClassPathOption classPath;

  GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws DdrsException {
    List<RewriteSystem> systems = classPath.read(specs);
    // Generating nothing validates the flags, so that a wrong one fails before the proofs run.
    generate(List.of(), List.of());
    List<Checker> checkers =
        proofs == ProofMode.OFF
            ? List.of()
            : systems.stream()
                .map(system -> CheckCommand.checker(system, Optional.empty(), terminal))
                .toList();
    proofs.enforceBriefly(checkers, checkCommand(), terminal.err()::println);
    JavaSources sources = generate(systems, checkers);
    sources.writeTo(output);
    sources.warnings().forEach(terminal.err()::println);
    sources.notes().forEach(terminal.err()::println);
    return 0;
  }

  private JavaSources generate(List<RewriteSystem> systems, List<Checker> checkers)
      throws DdrsException {
    JavaSources.Options options =
        JavaSources.Options.DEFAULT
            .withMetered(metered)
            .withTraced(traced)
            .withRules(rules)
            .withEmbeddedRuntime(!sharesRuntime && !systems.isEmpty())
            .withProofs(checkers);
    try {
      return JavaSources.generate(systems, packageName, release, options);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }

  private String checkCommand() {
    return specs.stream()
        .map(
            spec ->
                spec.matches("[\\p{L}\\p{N}_./-]+") ? spec : "'" + spec.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" ", "ddrs check ", ""));
  }
}
