package org.ddrs.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.RewriteSystem;
import org.ddrs.generator.TestRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ddrs test}. A spec that cannot be run is reported, and the rest are still tested. */
@Command(name = "test", description = "Run the tests of each spec, by generated code.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class TestCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Spec CommandSpec command;

  @Parameters(paramLabel = "SPEC", arity = "1..*", description = "Spec files, or names of systems.")
  List<String> specs;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      defaultValue = "" + TestRunner.DEFAULT_SECONDS,
      description = "The time that each test may take (default: ${DEFAULT-VALUE}).")
  Double timeout;

  @Mixin ClassPathOption classPath;

  TestCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Duration limit = Main.timeout(timeout, command);
    List<String> distinct = specs.stream().distinct().toList();
    List<TestRunner.Result> all = new ArrayList<>();
    int faulty = 0;
    try (Progress progress = new Progress(terminal)) {
      for (String spec : distinct) {
        try {
          RewriteSystem system = classPath.readOne(spec, specs);
          List<TestRunner.Result> results =
              progress.during("testing " + system.name(), () -> TestRunner.run(system, limit));
          show(system, results);
          all.addAll(results);
        } catch (DdrsException e) {
          terminal.note(String.valueOf(e.getMessage()));
          faulty++;
        }
      }
    }
    if (distinct.size() > 1) {
      String rest = faulty == 0 ? "" : "; " + faulty + " of the specs could not be run";
      terminal.out().println("in all, " + TestRunner.summary(all) + rest);
    }
    return faulty == 0 && all.stream().allMatch(TestCommand::hasPassed) ? 0 : Main.FAULT;
  }

  private void show(RewriteSystem system, List<TestRunner.Result> results) {
    results.stream()
        .filter(result -> !hasPassed(result))
        .forEach(result -> terminal.out().println(result.diagnostic()));
    terminal.out().println(system.name() + ", " + TestRunner.summary(results));
    terminal.out().flush();
  }

  private static boolean hasPassed(TestRunner.Result result) {
    return result.outcome() == TestRunner.Outcome.PASSED;
  }
}
