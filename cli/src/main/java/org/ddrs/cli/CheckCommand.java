package org.ddrs.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.ddrs.generator.Checker;
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.Property;
import org.ddrs.generator.RewriteSystem;
import org.ddrs.generator.Verdict;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ddrs check}. A spec that cannot be read is reported, and the rest are still checked. */
@Command(name = "check", description = "Prove that each spec defines its datatype, or refute it.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Spec CommandSpec command;

  @Parameters(paramLabel = "SPEC", arity = "1..*", description = "Spec files, or names of systems.")
  List<String> specs;

  @Option(
      names = "--only",
      paramLabel = "PROPERTY",
      split = ",",
      description = "Report only these: ${COMPLETION-CANDIDATES}.")
  List<Property> only = new ArrayList<>();

  @Option(names = "--proof", description = "Print the arguments in full.")
  boolean proof;

  @Option(names = "--json", description = "Print one JSON object a spec.")
  boolean json;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time for each spec; what is left is unknown.")
  @Nullable Double timeout;

  @Mixin ClassPathOption classPath;

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Optional<Duration> limit =
        Optional.ofNullable(timeout).map(seconds -> Main.timeout(seconds, command));
    CheckOutput output =
        json ? new JsonOutput(terminal) : new TextOutput(terminal, specs.size() > 1);
    boolean passed = true;
    try (Progress progress = new Progress(terminal)) {
      for (int i = 0; i < specs.size(); i++) {
        String spec = specs.get(i);
        try {
          RewriteSystem system = classPath.readOne(spec, specs);
          Checker checker = checker(system, limit, terminal);
          String place = specs.size() > 1 ? " (" + (i + 1) + " of " + specs.size() + ")" : "";
          passed &= check(checker, output, progress, "checking " + system.name() + place + ": ");
        } catch (DdrsException e) {
          terminal.err().println(e.getMessage());
          output.unreadable(spec, String.valueOf(e.getMessage()));
          passed = false;
        }
        terminal.out().flush();
      }
    }
    return passed ? 0 : Main.FAULT;
  }

  private boolean check(Checker checker, CheckOutput output, Progress progress, String task)
      throws DdrsException {
    List<Property> asked =
        Stream.of(Property.values())
            .filter(property -> only.isEmpty() || only.contains(property))
            .toList();
    // Decide all verdicts before writing any argument, so that a time limit favours them.
    List<Property> refuted = refuted(checker, asked, progress, task);
    List<String> warnings =
        only.isEmpty() ? progress.during(task + "hidden rules", checker::warnings) : List.of();
    warnings.forEach(terminal.err()::println);
    output.checked(
        checker.system(),
        progress.during(task + "arguments", () -> entries(checker, asked)),
        warnings);
    // A DDRS need not be confluent, so that counts only if it was asked for.
    return refuted.isEmpty() || (only.isEmpty() && refuted.equals(List.of(Property.CONFLUENCE)));
  }

  /** Verdicts under a time limit depend on the machine's load, so they are not cached. */
  static Checker checker(RewriteSystem system, Optional<Duration> limit, Terminal terminal) {
    if (limit.isPresent()) {
      return Checker.of(system, limit.get());
    }
    Checker checker = Checker.of(system);
    return terminal.cache().map(checker::withCache).orElse(checker);
  }

  /** Decides some properties, and gives those that do not hold. */
  static List<Property> refuted(
      Checker checker, List<Property> asked, Progress progress, String task) throws DdrsException {
    List<Property> refuted = new ArrayList<>();
    for (Property property : asked) {
      if (progress.during(task + property, () -> checker.verdict(property)) == Verdict.REFUTED) {
        refuted.add(property);
      }
    }
    return refuted;
  }

  private List<CheckOutput.Entry> entries(Checker checker, List<Property> asked) {
    return asked.stream()
        .map(
            property ->
                new CheckOutput.Entry(
                    property,
                    checker.verdict(property),
                    checker.evidence(property),
                    proof ? checker.argument(property) : List.of()))
        .toList();
  }
}
