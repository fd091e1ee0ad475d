package org.ddrs.runtime;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A buffer of UTF-8, kept whole or flushed to a stream. It beats a builder on short pieces. */
final class Text {
  private static final int BLOCK = 1 << 16;

  /** Null if the text is kept in memory. */
  private final OutputStream out;

  private byte[] bytes = new byte[32];
  private int length;

  Text(OutputStream out) {
    this.out = out;
  }

  void append(char ascii) {
    if (length == bytes.length) {
      makeRoom(1);
    }
    bytes[length++] = (byte) ascii;
  }

  void append(byte[] piece) {
    if (piece.length > 0) {
      append(piece, 0, piece.length);
    }
  }

  void append(byte[] source, int offset, int count) {
    if (bytes.length - length < count) {
      makeRoom(count);
    }
    System.arraycopy(source, offset, bytes, length, count);
    length += count;
  }

  /** Appends a text several times. This overwrites {@code period}, which it doubles for speed. */
  void repeat(Text period, int times) {
    int left = times;
    for (; left > 1 && period.length < BLOCK / 64; left /= 2) {
      if (left % 2 == 1) {
        append(period.bytes, 0, period.length);
      }
      period.append(period.bytes, 0, period.length);
    }
    for (; left > 0; left--) {
      append(period.bytes, 0, period.length);
    }
  }

  private void makeRoom(int count) {
    if (out != null && bytes.length >= BLOCK) {
      drain();
    }
    while (bytes.length - length < count) {
      bytes = Arrays.copyOf(bytes, twice(bytes.length));
    }
  }

  /** Writes the buffer to the stream. */
  void drain() {
    try {
      out.write(bytes, 0, length);
      length = 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Doubles a size without overflow. If that is too large, the JVM reports being out of memory. */
  static int twice(int size) {
    return (int) Math.min(2L * size, Integer.MAX_VALUE);
  }

  @Override
  public String toString() {
    return new String(bytes, 0, length, StandardCharsets.UTF_8);
  }
}
