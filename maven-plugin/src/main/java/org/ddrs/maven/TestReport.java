package org.ddrs.maven;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.ddrs.generator.TestRunner.Outcome;
import org.ddrs.generator.TestRunner.Result;

/**
 * The results of one spec's tests, for a CI server.
 *
 * @param suite what stands in the place of a test class's name
 */
record TestReport(String suite, String file, List<Result> results) {
  /** In the format of JUnit and Surefire. */
  String xml() {
    Duration time = results.stream().map(Result::time).reduce(Duration.ZERO, Duration::plus);
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <testsuite name="%s" tests="%s" failures="%s" errors="%s" skipped="0" time="%s">
        %s</testsuite>
        """
        .formatted(
            escape(suite),
            results.size(),
            count(Outcome.FAILED),
            count(Outcome.ERROR),
            seconds(time),
            results.stream().map(this::testCase).collect(Collectors.joining()));
  }

  private String testCase(Result result) {
    String start =
        "  <testcase name=\"%s\" classname=\"%s\" file=\"%s\" line=\"%s\" time=\"%s\""
            .formatted(
                escape(result.test()),
                escape(suite),
                escape(file),
                result.line(),
                seconds(result.time()));
    if (result.outcome() == Outcome.PASSED) {
      return start + "/>\n";
    }
    String kind = result.outcome() == Outcome.FAILED ? "failure" : "error";
    return "%s>\n    <%2$s message=\"%3$s\" type=\"%2$s\">%4$s</%2$s>\n  </testcase>\n"
        .formatted(start, kind, escape(result.cause()), escape(result.diagnostic()));
  }

  private long count(Outcome outcome) {
    return results.stream().filter(result -> result.outcome() == outcome).count();
  }

  private static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3).toPlainString();
  }

  /**
   * The JDK's writers pass on characters that XML forbids, such as an extern's message may have.
   */
  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}&&[^\\t\\n]]", "?");
  }
}
