package org.ddrs.cli;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.RewriteSystem;
import org.ddrs.generator.RewriteSystem.Query;
import org.ddrs.runtime.Suggestion;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** The spec and the terms of a command. A faulty term is reported, and the rest still go on. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class Terms {
  /**
   * An argument like this is reported as a mistyped flag, and not read as a doubly negated term.
   */
  private static final Pattern FLAG = Pattern.compile("--[a-z][a-z-]+(=.*)?");

  private static final Pattern BLANK = Pattern.compile("[\\s\\p{Z}\\p{Cf}]*");

  private static final long LONGEST_LINE = 1_000_000_000;

  /** A lower bound on the memory that evaluation takes for each character of a term. */
  private static final int BYTES_A_CHARACTER = 8;

  /** What is done with each term. */
  interface Action {
    void accept(Query term) throws DdrsException;

    /** Runs the action, and reports any fault. Returns whether it succeeded. */
    default boolean attempt(Query term, Terminal terminal) {
      try {
        accept(term);
        return true;
      } catch (DdrsException e) {
        terminal.note(String.valueOf(e.getMessage()));
        return false;
      } finally {
        terminal.out().flush();
      }
    }
  }

  private CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "SPEC",
      description = "A spec file, or the name of a system.")
  String spec;

  @Parameters(
      index = "1..*",
      paramLabel = "TERM",
      description = "With none, the file's EVAL terms, or else the lines of standard input.")
  List<String> terms = new ArrayList<>();

  @Mixin ClassPathOption classPath;

  /** Has picocli pass on an argument such as {@code -1} as a term. */
  @Spec(Spec.Target.MIXEE)
  void belongTo(CommandSpec command) {
    this.command = command;
    command
        .parser()
        .unmatchedOptionsArePositionalParams(true)
        .posixClusteredShortOptionsAllowed(false);
  }

  static boolean isBlank(String line) {
    return BLANK.matcher(line).matches();
  }

  /** Rejects mistyped flags, and then reads the spec. */
  RewriteSystem system() throws DdrsException {
    Optional<String> unknown =
        command.commandLine().getParseResult().originalArgs().stream()
            .takeWhile(argument -> !argument.equals("--"))
            .filter(FLAG.asMatchPredicate())
            .filter(flag -> command.findOption(flag.replaceFirst("=.*", "")) == null)
            .findFirst();
    if (unknown.isPresent()) {
      String meant =
          Suggestion.of(unknown.get().replaceFirst("=.*", ""), command.optionsMap().keySet());
      throw new UnmatchedArgumentException(
          command.commandLine(), "Unknown option: '" + unknown.get() + "'" + meant);
    }
    return classPath.readOne(spec);
  }

  /** Whether the terms will be typed at a prompt. */
  boolean areTyped(RewriteSystem system, Terminal terminal) {
    return given(system).isEmpty() && terminal.screen().isInteractive();
  }

  /**
   * Runs an action on each term, and returns the exit status.
   *
   * @param endless as for {@link Batch#run}
   */
  int forEach(
      RewriteSystem system,
      Terminal terminal,
      Action action,
      Function<Query, Optional<String>> endless)
      throws IOException {
    if (areTyped(system, terminal)) {
      new Prompt(system, terminal, action).run();
      return 0;
    }
    Queue<Query> given = new ArrayDeque<>(given(system));
    long longest = Math.min(LONGEST_LINE, Runtime.getRuntime().maxMemory() / BYTES_A_CHARACTER);
    Batch.Source source =
        given.isEmpty()
            ? new InputLines(terminal.in(), longest)
            : () -> Optional.ofNullable(given.poll());
    return new Batch(source, action, terminal).run(endless) ? 0 : Main.FAULT;
  }

  private List<Query> given(RewriteSystem system) {
    return terms.isEmpty()
        ? system.queries()
        : IntStream.range(0, terms.size())
            .mapToObj(i -> new Query(terms.get(i), "<term " + (i + 1) + ">", 1))
            .toList();
  }
}
