package org.ddrs.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.ddrs.generator.RewriteSystem.Query;

/**
 * Reads a term from each line of standard input, in UTF-8, or in UTF-16 after a byte-order mark,
 * with any line ending.
 */
final class InputLines implements Batch.Source {
  /** A line that cannot be a term. The next one can still be read. */
  static final class Unreadable extends Exception {
    private static final long serialVersionUID = 1;

    Unreadable(int line, int column, String cause) {
      super(ORIGIN + ":" + line + ":" + column + ": error: " + cause);
    }
  }

  static final String ORIGIN = "<stdin>";

  /** What malformed bytes are decoded to: a lone low surrogate, which valid input never gives. */
  private static final char MALFORMED = 0xdc00;

  private final Reader reader;
  private final Charset charset;
  private final long longest;
  private final char[] buffer = new char[1 << 13];
  private int count;
  private int next;
  private int end;
  private boolean afterReturn;
  private boolean isInLongLine;

  /** Blocks until the first byte has come, since that tells the encoding. */
  InputLines(InputStream input, long longest) throws IOException {
    PushbackInputStream bytes = new PushbackInputStream(input);
    int first = bytes.read();
    if (first >= 0) {
      bytes.unread(first);
    }
    // Neither byte of the mark occurs in UTF-8.
    this.charset = first >= 0xfe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    this.longest = longest;
    this.reader =
        new InputStreamReader(
            bytes,
            charset
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .replaceWith(String.valueOf(MALFORMED)));
  }

  @Override
  public Optional<Query> next() throws IOException, Unreadable {
    Optional<String> line = line();
    while (line.filter(Terms::isBlank).isPresent()) {
      line = line();
    }
    return line.map(term -> new Query(term, ORIGIN, count));
  }

  /** The next line, or nothing at the end of the input. */
  private Optional<String> line() throws IOException, Unreadable {
    count++;
    StringBuilder line = new StringBuilder();
    int malformed = -1;
    for (int c = read(); c != '\n'; c = read()) {
      if (c < 0 && line.isEmpty()) {
        return Optional.empty();
      } else if (c < 0) {
        break;
      } else if (line.length() == longest) {
        isInLongLine = true;
        throw new Unreadable(
            count, 1, "this line has more than " + longest + " characters; " + Main.MORE_MEMORY);
      } else if (c == MALFORMED && malformed < 0 && !endsInHalfAPair(line)) {
        malformed = line.codePointCount(0, line.length());
      }
      line.append((char) c);
    }
    if (malformed >= 0) {
      throw new Unreadable(
          count,
          malformed + 1,
          "these bytes are not valid " + charset + "; give the terms in UTF-8");
    }
    return Optional.of(line.toString());
  }

  private static boolean endsInHalfAPair(StringBuilder line) {
    return !line.isEmpty() && Character.isHighSurrogate(line.charAt(line.length() - 1));
  }

  /** Gives a line feed for each line ending, and passes over the rest of a refused line. */
  private int read() throws IOException {
    while (next < end || fill()) {
      char c = buffer[next++];
      boolean isSecondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (isInLongLine) {
        isInLongLine = c != '\n' && c != '\r';
      } else if (!isSecondHalf) {
        return afterReturn ? '\n' : c;
      }
    }
    return -1;
  }

  private boolean fill() throws IOException {
    next = 0;
    end = reader.read(buffer);
    return end > 0;
  }
}
