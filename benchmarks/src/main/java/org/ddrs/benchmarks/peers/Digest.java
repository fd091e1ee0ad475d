package org.ddrs.benchmarks.peers;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32C;
import org.ddrs.generator.internal.model.spec.Symbol;

/** A checksum of terms, which takes their symbols in preorder. */
public final class Digest {
  private final Map<Symbol, byte[]> spellings = new HashMap<>();
  private final CRC32C checksum = new CRC32C();
  private long length;

  /** Throws unless a peer's digest is that of generated code. */
  public static void requireSame(String peer, String theirs, String ours) {
    if (!theirs.equals(ours)) {
      throw new IllegalStateException(peer + " gives " + theirs + ", but ddrs gives " + ours);
    }
  }

  public void add(Symbol symbol) {
    checksum.update(
        spellings.computeIfAbsent(
            symbol,
            key -> (key.operator().name() + key.indices()).getBytes(StandardCharsets.UTF_8)));
    length++;
  }

  @Override
  public String toString() {
    return "%d symbols with checksum %08x".formatted(length, checksum.getValue());
  }
}
