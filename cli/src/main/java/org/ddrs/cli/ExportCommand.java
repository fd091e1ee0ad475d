package org.ddrs.cli;

import java.util.concurrent.Callable;
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ddrs export}. */
@Command(name = "export", description = "Print a system in another format.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class ExportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "SPEC", description = "A spec file, or the name of a system.")
  String spec;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      required = true,
      description = "One of ${COMPLETION-CANDIDATES}.")
  Format format;

  @Mixin ClassPathOption classPath;

  ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws DdrsException {
    terminal.out().print(classPath.readOne(spec).export(format));
    return 0;
  }
}
