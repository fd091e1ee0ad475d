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
import org.ddrs.generator.Specs;
import org.ddrs.generator.Verdict;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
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
    for (String spec : specs) {
      try {
        RewriteSystem system = Specs.readOne(spec, specs, Main.class.getClassLoader());
        passed &=
            check(
                limit.map(time -> Checker.of(system, time)).orElseGet(() -> Checker.of(system)),
                output);
      } catch (DdrsException e) {
        terminal.err().println(e.getMessage());
        output.unreadable(spec, String.valueOf(e.getMessage()));
        passed = false;
      }
      terminal.out().flush();
    }
    return passed ? 0 : Main.FAULT;
  }

  private boolean check(Checker checker, CheckOutput output) {
    List<Property> asked =
        Stream.of(Property.values())
            .filter(property -> only.isEmpty() || only.contains(property))
            .toList();
    // Verdicts come first, so that the time goes to them before the arguments.
    List<Property> refuted =
        asked.stream().filter(property -> checker.verdict(property) == Verdict.REFUTED).toList();
    List<String> warnings = only.isEmpty() ? checker.warnings() : List.of();
    warnings.forEach(terminal.err()::println);
    output.checked(
        checker.system(),
        asked.stream()
            .map(
                property ->
                    new CheckOutput.Entry(
                        property,
                        checker.verdict(property),
                        checker.evidence(property),
                        proof ? checker.argument(property) : List.of()))
            .toList(),
        warnings);
    // A DDRS need not be confluent, so that counts only if it was asked for.
    return refuted.isEmpty() || (only.isEmpty() && refuted.equals(List.of(Property.CONFLUENCE)));
  }
}
