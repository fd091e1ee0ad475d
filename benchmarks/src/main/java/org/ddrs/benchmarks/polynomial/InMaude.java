package org.ddrs.benchmarks.polynomial;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.ddrs.benchmarks.peers.Launcher;
import org.ddrs.samples.symbolic.polynomial.Polynomial;

/** Runs the same rules in Maude, which times its own reductions. */
final class InMaude {
  private static final Pattern REDUCTION =
      Pattern.compile("\\((\\d+)ms real\\).*\\Rresult Poly: (.*)");

  private InMaude() {}

  /**
   * The least of some times for a term, in milliseconds.
   *
   * @throws IOException also if Maude's result is not that of the sample
   */
  static long time(String term, int times, Path folder) throws IOException {
    Launcher launcher = new Launcher(folder);
    String module;
    try (InputStream text = InMaude.class.getResourceAsStream("Polynomial.maude")) {
      module = new String(requireNonNull(text).readAllBytes(), StandardCharsets.UTF_8);
    }
    Path file =
        launcher.write("main.maude", module + ("reduce " + term + " .\n").repeat(times) + "quit\n");
    String output =
        Files.readString(
            launcher
                .run(
                    List.of(
                        "maude", "-no-banner", "-no-advise", "-no-wrap", "-batch", file.toString()))
                .output());
    List<Long> all =
        REDUCTION
            .matcher(output)
            .results()
            .filter(
                found -> Polynomial.parsePoly(found.group(2)).equals(Polynomial.parsePoly(term)))
            .map(found -> Long.valueOf(found.group(1)))
            .toList();
    if (all.size() < times) {
      throw new IOException("Maude gave another result, or none, for " + term);
    }
    return Collections.min(all);
  }
}
