package org.ddrs.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.ddrs.generator.Checker;
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.Property;
import org.ddrs.generator.Report;
import org.ddrs.generator.RewriteSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ddrs report}. The page is written whatever the verdicts are. */
@Command(
    name = "report",
    description = "Write one HTML page: rules, verdicts, an example and plots.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class ReportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Spec CommandSpec command;

  @Parameters(paramLabel = "SPEC", description = "A spec file, or the name of a system.")
  String spec;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The page. Only an earlier report is overwritten.")
  Path output;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time that the checks may take.")
  @Nullable Double timeout;

  @Mixin ClassPathOption classPath;

  ReportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws DdrsException {
    Optional<Duration> limit =
        Optional.ofNullable(timeout).map(seconds -> Main.timeout(seconds, command));
    RewriteSystem system = classPath.readOne(spec);
    Checker checker = CheckCommand.checker(system, limit, terminal);
    List<Property> refuted;
    try (Progress progress = new Progress(terminal)) {
      refuted =
          CheckCommand.refuted(
              checker, List.of(Property.values()), progress, "checking " + system.name() + ": ");
      progress.during("measuring " + system.name(), () -> Report.of(checker)).writeTo(output);
    }
    List<Property> grave =
        refuted.stream().filter(property -> property != Property.CONFLUENCE).toList();
    grave.forEach(
        property ->
            terminal.note(
                "error: " + property + " is refuted for " + system.name() + "; see " + output));
    return grave.isEmpty() ? 0 : Main.FAULT;
  }
}
