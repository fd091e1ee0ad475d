package org.ddrs.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code ddrs completion}. */
@Command(
    name = "completion",
    description = "Print a script that makes bash or zsh complete commands, flags and values.",
    footer = {"", "To use it: source <(ddrs completion)"})
final class CompletionCommand implements Runnable {
  private final Terminal terminal;

  CompletionCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    CommandLine all = Main.command(terminal);
    terminal.out().print(AutoComplete.bash(all.getCommandName(), all));
  }
}
