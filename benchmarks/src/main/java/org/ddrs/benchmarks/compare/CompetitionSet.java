package org.ddrs.benchmarks.compare;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.benchmarks.peers.Digest;
import org.ddrs.benchmarks.peers.Launcher;
import org.ddrs.benchmarks.peers.Peer;
import org.ddrs.benchmarks.peers.Prefix;
import org.ddrs.benchmarks.peers.Program;
import org.ddrs.benchmarks.peers.Rules;
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.internal.front.foreign.RecReader;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.spec.Spec;

/** Times REC files as whole processes, each from its start to its last byte of output. */
final class CompetitionSet {
  /** A program runs this often, or until it has taken {@link #ENOUGH} seconds. */
  private static final int RUNS = 5;

  private static final double ENOUGH = 5;

  private record Measured(Program program, String digest, double seconds, double megabytes) {}

  private final Launcher launcher;
  private final List<Peer> peers;
  private final Generated generated;
  private final double shortest;

  /** Leaves out a file that some peer finishes in {@code shortest} seconds. */
  CompetitionSet(Launcher launcher, List<Peer> peers, Generated generated, double shortest) {
    this.shortest = shortest;
    this.launcher = launcher;
    this.peers = peers;
    this.generated = generated;
  }

  /** Times a file. Empty if it has no terms, or a peer finishes too fast to compare. */
  Optional<Row> measure(Path file) throws IOException, DdrsException {
    RecReader.Result rec = Inputs.rec(file);
    List<String> texts = rec.terms().stream().map(term -> term.text().strip()).toList();
    Interpreter reader = new Interpreter(rec.spec());
    List<Prefix> terms = texts.stream().map(text -> Prefix.of(reader.read(text))).toList();
    Map<String, Measured> theirs = new LinkedHashMap<>();
    for (Peer peer : peers) {
      Measured measured = measure(peer, rec.spec(), terms);
      if (terms.isEmpty() || measured.seconds() <= shortest) {
        return Optional.empty();
      }
      theirs.put(peer.name(), measured);
    }
    Measured ours = measure(generated.evaluator(file, rec.spec(), texts));
    Map<String, Double> times = new LinkedHashMap<>();
    theirs.forEach(
        (name, measured) -> {
          Digest.requireSame(name, measured.digest(), ours.digest());
          times.put(name, measured.seconds());
        });
    Map<String, String> more = new LinkedHashMap<>();
    Row row =
        new Row(
            file.getFileName().toString().replaceFirst("\\.rec$", ""), ours.seconds(), times, more);
    Measured fastest = requireNonNull(theirs.get(row.fastestPeer()));
    more.put(
        "Peak MB: ddrs / fastest", "%.0f / %.0f".formatted(ours.megabytes(), fastest.megabytes()));
    more.put(
        "Compile s: ddrs / peers",
        Stream.concat(Stream.of(ours), theirs.values().stream())
            .map(measured -> measured.program().compileSeconds())
            .filter(seconds -> seconds > 0)
            .map(seconds -> String.format(Locale.ROOT, "%.1f", seconds))
            .collect(Collectors.joining(" / ")));
    return Optional.of(row);
  }

  private Measured measure(Peer peer, Spec spec, List<Prefix> terms) throws IOException {
    Program partial = peer.evaluator(new Rules(spec, false), terms);
    try {
      return measure(partial);
    } catch (IOException noRuleMatches) {
      return measure(peer.evaluator(new Rules(spec, true), terms));
    }
  }

  private Measured measure(Program program) throws IOException {
    List<Launcher.Run> runs = new ArrayList<>();
    while (runs.size() < RUNS && runs.stream().mapToDouble(Launcher.Run::seconds).sum() < ENOUGH) {
      runs.add(launcher.run(program.command()));
    }
    return new Measured(
        program,
        program.digest(runs.get(runs.size() - 1)),
        Figures.median(runs.stream().mapToDouble(Launcher.Run::seconds)),
        runs.stream().mapToDouble(Launcher.Run::megabytes).max().orElseThrow());
  }
}
