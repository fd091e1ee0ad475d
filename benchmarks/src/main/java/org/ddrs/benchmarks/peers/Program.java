package org.ddrs.benchmarks.peers;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Symbol;

/**
 * A peer's program, ready to run.
 *
 * @param result the term in a line of its output, if the line has one
 * @param symbols what each name in such a term stands for
 */
public record Program(
    List<String> command,
    double compileSeconds,
    Function<String, Optional<String>> result,
    Map<String, Symbol> symbols) {

  /** A digest of the results of a run, the same for every engine that finds the same terms. */
  public String digest(Launcher.Run run) throws IOException {
    Digest digest = new Digest();
    try (Stream<String> lines = Files.lines(run.output())) {
      lines.flatMap(line -> result.apply(line).stream()).forEach(term -> add(term, digest));
    }
    return digest.toString();
  }

  private void add(String term, Digest digest) {
    int start = 0;
    for (int end = 0; end <= term.length(); end++) {
      if (end == term.length() || "(), ".indexOf(term.charAt(end)) >= 0) {
        if (end > start) {
          String name = term.substring(start, end);
          digest.add(requireNonNull(symbols.get(name), name));
        }
        start = end + 1;
      }
    }
  }
}
