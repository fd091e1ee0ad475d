package org.ddrs.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.RewriteSystem;
import org.ddrs.generator.RewriteSystem.Query;
import org.ddrs.generator.Strategy;
import org.ddrs.generator.Tracer;
import org.ddrs.runtime.Suggestion;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal.Signal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** Reads the terms that a person types, with line editing and history. */
final class Prompt {
  private static final Pattern COMMAND = Pattern.compile("\\s*:([a-z]+)\\b(.*)");

  private static final String HELP =
      """
      TERM         prints its normal form; in ddrs trace, what the flags ask for
      :trace TERM  shows each step; this term may have variables
      :all TERM    explores every reduction
      :help        shows this
      :quit        leaves, as Ctrl-D does
      Ctrl-C stops an evaluation. The arrow keys and Ctrl-R find earlier lines.""";

  private final RewriteSystem system;
  private final Terminal terminal;
  private final Terms.Action usual;
  private @Nullable Traces traces;
  private int count;

  /** {@code usual} is run on each line that is no command. It must stop when interrupted. */
  Prompt(RewriteSystem system, Terminal terminal, Terms.Action usual) {
    this.system = system;
    this.terminal = terminal;
    this.usual = usual;
  }

  void run() throws IOException {
    try (org.jline.terminal.Terminal device =
        TerminalBuilder.builder()
            .system(true)
            .systemOutput(TerminalBuilder.SystemOutput.SysErrOrSysOut)
            .encoding(StandardCharsets.UTF_8)
            .graphemeCluster(false)
            .dumb(true)
            .build()) {
      Thread caller = Thread.currentThread();
      device.handle(Signal.INT, signal -> caller.interrupt());
      LineReader reader = reader(device);
      terminal.note("Type a term, or :help.");
      boolean goesOn = true;
      while (goesOn) {
        goesOn = next(reader);
      }
    }
  }

  /** No character of a term is special: not {@code !}, a backslash or a quote. */
  private LineReader reader(org.jline.terminal.Terminal device) {
    LineReaderBuilder builder =
        LineReaderBuilder.builder()
            .terminal(device)
            .parser(new DefaultParser().escapeChars(null).quoteChars(new char[0]))
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.HISTORY_REDUCE_BLANKS, false);
    terminal
        .cache()
        .filter(Files::isWritable)
        .ifPresent(
            folder -> builder.variable(LineReader.HISTORY_FILE, folder.resolve("ddrs-history")));
    return builder.build();
  }

  /** Obeys what is typed or pasted next, and says whether to go on. */
  private boolean next(LineReader reader) {
    try {
      for (String line :
          reader.readLine(system.name().replace("%", "%%") + "> ").lines().toList()) {
        if (!obey(line)) {
          return false;
        }
        if (Thread.interrupted()) {
          break;
        }
      }
      return true;
    } catch (UserInterruptException lineIsDropped) {
      return true;
    } catch (EndOfFileException e) {
      return false;
    }
  }

  private boolean obey(String line) {
    count++;
    Matcher command = COMMAND.matcher(line);
    if (!command.matches()) {
      if (!Terms.isBlank(line)) {
        attempt(usual, line);
      }
      return true;
    }
    String term = command.group(2).strip();
    switch (command.group(1)) {
      case "trace" ->
          attempt(each -> traces().show(each, Strategy.INNERMOST, Traces.STEPS, false), term);
      case "all" -> attempt(each -> traces().summarise(each, Traces.TERMS), term);
      case "help" -> terminal.note(HELP);
      case "quit" -> {
        return false;
      }
      default -> {
        String name = ":" + command.group(1);
        String meant = Suggestion.of(name, List.of(":trace", ":all", ":help", ":quit"));
        terminal.note(
            "error: there is no command " + name + (meant.isEmpty() ? "; try :help" : meant));
      }
    }
    return true;
  }

  private void attempt(Terms.Action action, String term) {
    action.attempt(new Query(term, InputLines.ORIGIN, count), terminal);
  }

  private Traces traces() throws DdrsException {
    if (traces == null) {
      traces = new Traces(Tracer.of(system), terminal);
    }
    return traces;
  }
}
