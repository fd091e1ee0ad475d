package org.ddrs.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.Format;
import org.ddrs.generator.ProofMode;
import org.ddrs.generator.Property;
import org.ddrs.generator.RewriteSystem;
import org.ddrs.generator.Specs;
import org.ddrs.generator.Strategy;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The entry point. Exit status 1 is a fault in the input or a refutation, and 2 a wrong call. */
@Command(
    name = "ddrs",
    description = "Compiles rewrite rules to Java.",
    footer = {
      "",
      "SPEC is a .ddrs, .rec, .ari or .trs file, or a system of Bergstra and Ponse:",
      "D1, D2, or Nat or Int followed by 1, 2, Ubd, Ut, Bud, Bt, Dub or Dt."
    })
public final class Main {
  static final int FAULT = 1;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(run(Terminal.ofProcess(), arguments));
  }

  static int run(Terminal terminal, String... arguments) {
    CommandLine command = new CommandLine(new Main());
    subcommands(terminal, arguments).forEach(command::addSubcommand);
    command
        .registerConverter(Format.class, named(Format.values()))
        .registerConverter(Property.class, named(Property.values()))
        .registerConverter(ProofMode.class, named(ProofMode.values()))
        .registerConverter(Strategy.class, named(Strategy.values()))
        .setExpandAtFiles(false)
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setExecutionExceptionHandler((failure, line, parsed) -> report(failure, terminal));
    command.getCommandSpec().version("ddrs " + Main.class.getPackage().getImplementationVersion());
    int status;
    try {
      status = command.execute(arguments);
    } catch (OutOfMemoryError | StackOverflowError e) {
      status = report(e, terminal);
    }
    if (terminal.out().checkError()) {
      terminal.err().println("error: cannot write to standard output");
      return FAULT;
    }
    return status;
  }

  /**
   * Picocli is slow to inspect a command, so it gets only the one that is called, if that is plain.
   */
  private static List<Object> subcommands(Terminal terminal, String... arguments) {
    List<Object> all =
        List.of(
            new GenerateCommand(terminal),
            new CheckCommand(terminal),
            new EvalCommand(terminal),
            new TraceCommand(terminal),
            new ExpandCommand(terminal),
            new ExportCommand(terminal),
            new ReportCommand(terminal));
    for (Object each : all) {
      if (arguments.length > 0
          && each.getClass().getAnnotation(Command.class).name().equals(arguments[0])) {
        return List.of(each);
      }
    }
    return all;
  }

  private static <T> ITypeConverter<T> named(T[] values) {
    return name ->
        Stream.of(values)
            .filter(value -> value.toString().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new TypeConversionException(
                        "'"
                            + name
                            + "' is not one of "
                            + Stream.of(values)
                                .map(Object::toString)
                                .collect(Collectors.joining(", "))));
  }

  private static int report(Throwable failure, Terminal terminal) {
    if (failure instanceof DdrsException) {
      terminal.err().println(failure.getMessage());
    } else if (failure instanceof IOException) {
      terminal.err().println("error: cannot read standard input: " + failure.getMessage());
    } else if (failure instanceof OutOfMemoryError) {
      terminal.err().println("error: out of memory; give Java more with JDK_JAVA_OPTIONS=-Xmx8g");
    } else {
      terminal.err().println("error: a defect in ddrs: " + failure);
    }
    return FAULT;
  }

  /** The value of a command's {@code --timeout}. */
  static Duration timeout(double seconds, CommandLine.Model.CommandSpec command) {
    if (!(seconds > 0)) {
      throw new CommandLine.ParameterException(
          command.commandLine(), "--timeout must be more than 0");
    }
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }

  /** Reads files, and the specs that are packed with this command. */
  static List<RewriteSystem> read(List<String> specs) throws DdrsException {
    return Specs.read(specs, Main.class.getClassLoader());
  }
}
