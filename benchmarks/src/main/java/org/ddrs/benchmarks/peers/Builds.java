package org.ddrs.benchmarks.peers;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** Makes each build once, whether it succeeds or fails. */
final class Builds<K, V> {
  /** Runs a compiler. */
  interface Build<V> {
    V make() throws IOException;
  }

  private final Map<K, V> made = new HashMap<>();
  private final Map<K, String> failed = new HashMap<>();

  V get(K key, Build<V> build) throws IOException {
    if (!made.containsKey(key) && !failed.containsKey(key)) {
      try {
        made.put(key, build.make());
      } catch (Failure failure) {
        failed.put(key, String.valueOf(failure.getMessage()));
      }
    }
    V value = made.get(key);
    if (value == null) {
      throw new Failure(Failure.Kind.NOT_COMPILED, failed.getOrDefault(key, ""));
    }
    return value;
  }
}
