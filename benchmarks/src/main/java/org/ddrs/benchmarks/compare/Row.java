package org.ddrs.benchmarks.compare;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;

/**
 * The measurements of one benchmark.
 *
 * @param unmemoised generated code without memoisation, in the sets that have it
 * @param peers by their names
 * @param more further columns, by their headings
 */
record Row(
    String name,
    Outcome ours,
    Optional<Outcome> unmemoised,
    Map<String, Outcome> peers,
    Map<String, String> more) {
  String fastestPeer() {
    return Collections.min(
            peers.entrySet(), Comparator.comparingDouble(peer -> peer.getValue().seconds()))
        .getKey();
  }

  Outcome fastest() {
    return requireNonNull(peers.get(fastestPeer()));
  }

  Optional<Ratio> ratio(String peer) {
    return Ratio.of(requireNonNull(peers.get(peer)), ours);
  }

  Optional<Ratio> ratio() {
    return ratio(fastestPeer());
  }

  Optional<Ratio> unmemoisedRatio() {
    return unmemoised.flatMap(outcome -> Ratio.of(fastest(), outcome));
  }
}
