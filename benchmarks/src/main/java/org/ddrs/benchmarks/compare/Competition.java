package org.ddrs.benchmarks.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.benchmarks.peers.Ddrs;
import org.ddrs.benchmarks.peers.Launcher;
import org.ddrs.benchmarks.peers.Peer;
import org.ddrs.benchmarks.peers.Task;

/**
 * Times REC files for the warm set and the process set. A file is in a set if ddrs or the fastest
 * peer takes longer than the set's threshold.
 *
 * @param timeout the seconds after which a peer is stopped
 */
record Competition(
    Ddrs ddrs,
    Ddrs unmemoised,
    List<Peer> peers,
    double timeout,
    Launcher launcher,
    Journal journal) {
  /** Generated code may take this many timeouts, so that a heavy loss still gets a figure. */
  static final int PATIENCE = 6;

  /** Takes the threshold of each set to run, and gives a row for each that the file is in. */
  Map<Group, Row> measure(Task task, Map<Group, Double> thresholds) throws IOException {
    Entrant ours = new Entrant(ddrs, task, PATIENCE * timeout, launcher, journal);
    Entrant other = new Entrant(unmemoised, task, PATIENCE * timeout, launcher, journal);
    List<Entrant> theirs =
        peers.stream().map(peer -> new Entrant(peer, task, timeout, launcher, journal)).toList();
    Map<Group, Row> rows = new EnumMap<>(Group.class);
    for (Map.Entry<Group, Double> entry : thresholds.entrySet()) {
      Group set = entry.getKey();
      if (ours.takesOver(entry.getValue(), set) || allTakeOver(theirs, entry.getValue(), set)) {
        Entrant plain = ddrs.hasSameCode(unmemoised, task) ? ours : other;
        rows.put(set, journal.shown(set, row(task, set, ours, plain, theirs)));
      }
    }
    if (rows.isEmpty()) {
      journal.say(task.name() + " is too short");
    }
    return rows;
  }

  /** One quick peer settles it, and then the others need not even compile. */
  private static boolean allTakeOver(List<Entrant> peers, double threshold, Group set)
      throws IOException {
    for (Entrant peer : peers) {
      if (!peer.takesOver(threshold, set)) {
        return false;
      }
    }
    return true;
  }

  private static Row row(Task task, Group set, Entrant ours, Entrant plain, List<Entrant> theirs)
      throws IOException {
    Map<String, Outcome> times = new LinkedHashMap<>();
    Map<String, String> more = new LinkedHashMap<>();
    Row row = new Row(task.name(), ours.outcome(set), Optional.of(plain.outcome(set)), times, more);
    for (Entrant peer : theirs) {
      times.put(peer.name(), peer.outcome(set));
    }
    if (set == Group.PROCESS) {
      Entrant fastest = theirs.get(new ArrayList<>(times.keySet()).indexOf(row.fastestPeer()));
      more.put(
          "Peak MB: ddrs / fastest",
          figures("%.0f", Stream.of(ours, fastest).map(Entrant::megabytes)));
      more.put(
          "Compile s: ddrs / peers",
          figures(
              "%.1f",
              Stream.concat(Stream.of(ours), theirs.stream()).map(Entrant::compileSeconds)));
    }
    return row;
  }

  private static String figures(String format, Stream<Optional<Double>> values) {
    return values
        .map(value -> value.map(known -> String.format(Locale.ROOT, format, known)).orElse("-"))
        .collect(Collectors.joining(" / "));
  }
}
