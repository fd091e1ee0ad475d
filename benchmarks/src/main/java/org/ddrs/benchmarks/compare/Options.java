package org.ddrs.benchmarks.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.ddrs.benchmarks.peers.Peer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of {@link Comparison}. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class Options {
  private static final String MEMOISATION = "memoise";

  @Parameters(
      paramLabel = "FOLDER",
      description = "Folders of REC files, for the warm and process sets.")
  List<Path> folders = new ArrayList<>();

  @Option(
      names = "--sets",
      split = ",",
      paramLabel = "SET",
      description = "Some of paper, warm, process and start-up (default: all).")
  Set<Group> sets = EnumSet.allOf(Group.class);

  @Option(
      names = "--peers",
      split = ",",
      paramLabel = "PEER",
      description = "Some of ocaml, ghc, java and maude (default: all).")
  Set<Peer.Family> peers = EnumSet.allOf(Peer.Family.class);

  @Option(
      names = "--only",
      paramLabel = "REGEX",
      description = "Run the benchmarks whose names have a match.")
  Pattern only = Pattern.compile("");

  @Option(
      names = "--shortest",
      paramLabel = "SECONDS",
      description =
          "A file is in the process set if ddrs or the fastest peer takes longer"
              + " (default: ${DEFAULT-VALUE}).")
  double shortest = 0.3;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description =
          "Stop a peer that takes longer (default: ${DEFAULT-VALUE}). ddrs may take "
              + Competition.PATIENCE
              + " times as long.")
  double timeout = 10;

  @Option(names = "--chart", paramLabel = "FILE", description = "Draw the ratios there, in SVG.")
  @Nullable Path chart;

  @Option(
      names = "--tsv",
      paramLabel = "FILE",
      description = "Write the seconds of ddrs and of the fastest peer there.")
  @Nullable Path tsv;

  @Option(
      names = "--keep",
      paramLabel = "FOLDER",
      description = "Work there, keep all files, and reuse the peers that are compiled there.")
  @Nullable Path keep;

  /** The pass that the second column of ddrs goes without. */
  @Option(names = "--without", hidden = true)
  String without = MEMOISATION;

  @Option(names = "--ddrs", required = true, hidden = true)
  Path ddrs;

  @Option(names = "--work", required = true, hidden = true)
  Path work;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  boolean isChosen(String benchmark) {
    return only.matcher(benchmark).find();
  }
}
