package org.ddrs.benchmarks.peers;

import org.ddrs.generator.internal.model.spec.Symbol;

/** A checksum of terms, which takes their symbols in preorder. */
public final class Digest {
  private long checksum;
  private long length;

  /** The same for the same symbol, whatever an engine calls it. */
  static String spelling(Symbol symbol) {
    return symbol.id();
  }

  public void add(Symbol symbol) {
    add(spelling(symbol));
  }

  void add(String spelling) {
    checksum = (Long.rotateLeft(checksum, 23) + spelling.hashCode()) * 0x9e3779b97f4a7c15L;
    length++;
  }

  boolean isEmpty() {
    return length == 0;
  }

  @Override
  public String toString() {
    return "%d symbols with checksum %016x".formatted(length, checksum);
  }
}
