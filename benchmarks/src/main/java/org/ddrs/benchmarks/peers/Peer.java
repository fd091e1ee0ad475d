package org.ddrs.benchmarks.peers;

import java.io.IOException;
import java.util.List;

/** An engine that generated code is compared with. */
public interface Peer {
  /** All peers, those that compile fastest first. */
  static List<Peer> all(Launcher launcher) {
    return List.of(
        new Maude(launcher),
        new CompiledPeer(new OCaml(), launcher),
        new CompiledPeer(new Haskell(false), launcher),
        new CompiledPeer(new Haskell(true), launcher));
  }

  String name();

  /** The command that it needs. */
  Tool tool();

  /** A program that prints the normal form of each term. */
  Program evaluator(Rules rules, List<Prefix> terms) throws IOException;

  /** A program that prints the results of one round of a batch, and then times the batch. */
  Program timer(Rules rules, Batch batch) throws IOException;

  /** The seconds for one batch in each iteration of a timer's run, the warm-up included. */
  List<Double> iterations(Launcher.Run run) throws IOException;
}
