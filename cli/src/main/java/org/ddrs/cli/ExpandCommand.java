package org.ddrs.cli;

import java.util.concurrent.Callable;
import org.ddrs.generator.DdrsException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code ddrs expand}. */
@Command(name = "expand", description = "Print every rule, with the schemes expanded.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class ExpandCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "SPEC", description = "A spec file, or the name of a system.")
  String spec;

  @Mixin ClassPathOption classPath;

  ExpandCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws DdrsException {
    classPath.readOne(spec).rules().forEach(terminal.out()::println);
    return 0;
  }
}
