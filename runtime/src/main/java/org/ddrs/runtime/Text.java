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

  /** Refuses at once a run that no {@code String} has room for, before it fills the heap. */
  void expectRun(Layout layout, int count) {
    long bytes = 0;
    for (byte[] piece : layout.pieces) {
      bytes += piece.length;
    }
    if (out == null && bytes * count > Integer.MAX_VALUE - length) {
      throw new NumberOutOfRangeException(
          Message.of(
              "the term is too large for a String: it repeats one operator ",
              Message.grouped(count),
              " times"));
    }
  }

  void repeat(char ascii, long times) {
    for (long left = times; left > 0; ) {
      if (length == bytes.length) {
        makeRoom(1);
      }
      int count = (int) Math.min(left, bytes.length - length);
      bytes[length] = (byte) ascii;
      spread(1, count);
      left -= count;
    }
  }

  void repeat(byte[] piece, int times) {
    for (int left = times; left > 0 && piece.length > 0; ) {
      if (bytes.length - length < piece.length) {
        makeRoom(piece.length);
      }
      int count = Math.min(left, (bytes.length - length) / piece.length);
      System.arraycopy(piece, 0, bytes, length, piece.length);
      spread(piece.length, count * piece.length);
      left -= count;
    }
  }

  /** Appends {@code count} bytes by doubling the first few, which are in place already. */
  private void spread(int period, int count) {
    for (int done = period; done < count; ) {
      int more = Math.min(done, count - done);
      System.arraycopy(bytes, length, bytes, length + done, more);
      done += more;
    }
    length += count;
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

  byte[] toBytes() {
    return Arrays.copyOf(bytes, length);
  }

  @Override
  public String toString() {
    return new String(bytes, 0, length, StandardCharsets.UTF_8);
  }
}
