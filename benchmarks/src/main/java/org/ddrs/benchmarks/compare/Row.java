package org.ddrs.benchmarks.compare;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Map;

/**
 * The measurements of one benchmark.
 *
 * @param peers the seconds of each peer, by its name
 * @param more further columns, by their headings
 */
record Row(String name, double seconds, Map<String, Double> peers, Map<String, String> more) {
  String fastestPeer() {
    return Collections.min(peers.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** Above 1 where generated code is the faster. */
  double ratio(String peer) {
    return requireNonNull(peers.get(peer)) / seconds;
  }

  double ratio() {
    return ratio(fastestPeer());
  }
}
