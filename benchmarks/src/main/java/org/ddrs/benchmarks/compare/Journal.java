package org.ddrs.benchmarks.compare;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ddrs.benchmarks.peers.Failure;

/** Shows progress, checks that engines agree, and keeps what the end of the report must say. */
final class Journal {
  private record Result(String engine, String digest) {}

  private final PrintWriter progress;
  private final Map<String, Result> firstResults = new HashMap<>();
  private final List<String> differences = new ArrayList<>();
  private final List<String> omissions = new ArrayList<>();

  Journal(PrintWriter progress) {
    this.progress = progress;
  }

  void say(String line) {
    progress.println(line);
    progress.flush();
  }

  /** Shows a row, and gives it back. */
  Row shown(Group set, Row row) {
    say(set + " " + Table.line(row).strip());
    return row;
  }

  /** Shows why an engine has no time, and gives its cell. */
  Outcome failed(String benchmark, String engine, Failure failure, double limit) {
    say(benchmark + ", " + engine + ": " + failure.getMessage());
    return Outcome.of(failure.kind(), limit);
  }

  /** Records a benchmark that no engine could be given. */
  void omit(String benchmark, Throwable reason) {
    String line =
        benchmark + " is not measured: " + reason.toString().lines().findFirst().orElse("");
    omissions.add(line);
    say(line);
  }

  /** Compares a digest with the first one for that benchmark. */
  void check(String benchmark, String engine, String digest) {
    Result first = firstResults.computeIfAbsent(benchmark, key -> new Result(engine, digest));
    if (!first.digest().equals(digest)) {
      String line =
          "%s: %s gives %s, but %s gives %s"
              .formatted(benchmark, engine, digest, first.engine(), first.digest());
      differences.add(line);
      say("error: " + line);
    }
  }

  List<String> differences() {
    return List.copyOf(differences);
  }

  List<String> omissions() {
    return List.copyOf(omissions);
  }
}
