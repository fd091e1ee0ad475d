package org.ddrs.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An engine's program, ready to run.
 *
 * @param result the term in a line of its output, if the line has one
 * @param spellings for each name in such a term, what a {@link Digest} takes; empty to skip it
 */
public record Program(
    List<String> command,
    double compileSeconds,
    Function<String, Optional<String>> result,
    Map<String, String> spellings) {
  private static final String REPORT = "seconds ";

  /** A digest of the results of a run, the same for every engine that finds the same terms. */
  public String digest(Launcher.Run run) throws IOException {
    Digest digest = new Digest();
    try (Stream<String> lines = Files.lines(run.output())) {
      lines.flatMap(line -> result.apply(line).stream()).forEach(term -> add(term, digest));
    }
    if (digest.isEmpty()) {
      // Maude ends with the status 0 even if it refuses the module.
      throw Launcher.failure("no results", run.errors());
    }
    return digest.toString();
  }

  /** A result can have many millions of symbols, most of them the same as the one before. */
  private void add(String term, Digest digest) {
    String name = "";
    String spelling = "";
    int start = 0;
    for (int end = 0; end <= term.length(); end++) {
      char next = end == term.length() ? ' ' : term.charAt(end);
      if (next == '(' || next == ')' || next == ',' || next == ' ') {
        if (end > start && !(end - start == name.length() && term.startsWith(name, start))) {
          name = term.substring(start, end);
          spelling = spellings.getOrDefault(name, "unknown " + name);
        }
        if (end > start && !spelling.isEmpty()) {
          digest.add(spelling);
        }
        start = end + 1;
      }
    }
  }

  /** Runs a driver, which times itself when it has a second argument. See {@link Engine#time}. */
  Timing time(Launcher launcher, double enough, double limit) throws IOException {
    List<String> timed = new ArrayList<>(command);
    timed.add(Double.toString(enough));
    Launcher.Run run = launcher.run(timed, Schedule.allowance(limit));
    return new Timing(
        digest(run),
        Files.readAllLines(run.errors()).stream()
            .filter(line -> line.startsWith(REPORT))
            .map(line -> Double.valueOf(line.substring(REPORT.length())))
            .toList());
  }
}
