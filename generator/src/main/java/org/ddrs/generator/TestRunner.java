package org.ddrs.generator;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.model.interpret.Externs;
import org.ddrs.generator.internal.model.source.Diagnostic;
import org.ddrs.generator.internal.model.spec.TestCase;

/**
 * Runs the lines under {@code tests} in a spec's own file, through its generated code. That calls
 * the spec's externs.
 */
public final class TestRunner {
  /** The seconds that the command and the plugin give each test by default. */
  public static final int DEFAULT_SECONDS = 10;

  /** How a test has ended. */
  public enum Outcome {
    /** The normal form is the expected term. */
    PASSED,
    /** It is another. */
    FAILED,
    /** There is none: an exception was thrown, or a limit was reached. */
    ERROR
  }

  /**
   * What came of one test.
   *
   * @param test its text
   * @param line its line in the spec's {@linkplain RewriteSystem#file file}
   * @param cause what went wrong, in one line; empty if it passed
   * @param diagnostic the same with its place, ready to show to users
   */
  public record Result(
      String test, int line, Outcome outcome, String cause, String diagnostic, Duration time) {}

  private final LoadedSystem code;
  private final TestTerms terms;
  private final Duration timeout;

  private TestRunner(LoadedSystem code, TestTerms terms, Duration timeout) {
    this.code = code;
    this.terms = terms;
    this.timeout = timeout;
  }

  /**
   * Runs every test, whatever comes of the others. A spec with no tests is not compiled.
   *
   * @param timeout the time that each test may take
   * @return the results, in the order of the file
   * @throws DdrsException if the code cannot be compiled, as for {@link Evaluator#compile}
   */
  public static List<Result> run(RewriteSystem system, Duration timeout) throws DdrsException {
    if (system.spec().tests().isEmpty()) {
      return List.of();
    }
    Externs externs = system.externs();
    Backend backend = LoadedSystem.backend(system);
    // Metering would turn off optimisations that the application's code has.
    Backend.Output output = backend.generate(LoadedSystem.target(false).exposingPrivate(), false);
    Map<String, byte[]> classes = LoadedSystem.compile(output, system.linkage(), true);
    LoadedSystem code = new LoadedSystem(classes, output.normaliser(), system.linkage(), true);
    TestTerms terms =
        new TestTerms(
            system.spec().signature(),
            backend.numerals(),
            code.type(output.syntax()),
            code::view,
            externs);
    return system.spec().tests().stream().map(new TestRunner(code, terms, timeout)::run).toList();
  }

  /** Counts results, as in {@code 5 tests: 3 passed, 1 failed, 1 error}. */
  public static String summary(List<Result> results) {
    if (results.isEmpty()) {
      return "no tests";
    }
    long errors = count(results, Outcome.ERROR);
    return "%s %s: %s passed, %s failed, %s %s"
        .formatted(
            results.size(),
            results.size() == 1 ? "test" : "tests",
            count(results, Outcome.PASSED),
            count(results, Outcome.FAILED),
            errors,
            errors == 1 ? "error" : "errors");
  }

  private static long count(List<Result> results, Outcome outcome) {
    return results.stream().filter(result -> result.outcome() == outcome).count();
  }

  private Result run(TestCase test) {
    long start = System.nanoTime();
    Outcome outcome = Outcome.PASSED;
    String cause = "";
    String diagnostic = "";
    try {
      Optional<TestTerms.Mismatch> mismatch =
          code.run(() -> terms.compare(test), Optional.of(timeout));
      if (mismatch.isPresent()) {
        outcome = Outcome.FAILED;
        cause = "expected " + mismatch.get().expected() + ", but got " + mismatch.get().actual();
        diagnostic = render(test, mismatch.get());
      }
    } catch (LoadedSystem.Failure failure) {
      outcome = Outcome.ERROR;
      cause = String.valueOf(failure.getMessage());
      diagnostic = failure.render(test.span());
    }
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    return new Result(test.text(), test.span().line(), outcome, cause, diagnostic, time);
  }

  private static String render(TestCase test, TestTerms.Mismatch mismatch) {
    return new Diagnostic(test.span(), "the test has failed").render(Diagnostic.Severity.ERROR)
        + "\n  expected: "
        + mismatch.expected()
        + "\n  actual:   "
        + mismatch.actual()
        + (mismatch.expected().equals(mismatch.actual())
            ? "\nnote: they differ where " + mismatch.difference()
            : "");
  }
}
