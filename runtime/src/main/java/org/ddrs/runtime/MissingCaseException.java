package org.ddrs.runtime;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Thrown when no rule of a {@code fun} applies to a call. The message shows that call. */
public final class MissingCaseException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** A longer call is cut after this many characters. */
  private static final int SHOWN = 1000;

  private MissingCaseException(String call) {
    super(Message.of("no rule applies to ", call));
  }

  /**
   * Makes the exception for a call. Not for applications.
   *
   * @param function what was called
   * @param arguments in declared order
   * @return the exception
   */
  public static MissingCaseException of(OperatorSyntax function, Object... arguments) {
    Start start = new Start();
    String text = start.print(new Call(function, arguments));
    return new MissingCaseException(
        text.codePointCount(0, text.length()) <= SHOWN
            ? text
            : Message.of(text.substring(0, text.offsetByCodePoints(0, SHOWN)), "..."));
  }

  /**
   * Keeps the start of a text, and then stops the printer: shared terms can have no end in sight.
   */
  private static final class Start extends OutputStream {
    /** More than {@link #SHOWN} characters, however long each is in UTF-8. */
    private final byte[] bytes = new byte[4 * (SHOWN + 1)];

    private int length;

    String print(Node term) {
      try {
        TermPrinter.write(term, this);
      } catch (IOException expected) {
        // The start is all that is needed.
      }
      return new String(bytes, 0, length, StandardCharsets.UTF_8);
    }

    @Override
    public void write(int next) throws IOException {
      write(new byte[] {(byte) next}, 0, 1);
    }

    @Override
    public void write(byte[] source, int offset, int count) throws IOException {
      int taken = Math.min(count, bytes.length - length);
      System.arraycopy(source, offset, bytes, length, taken);
      length += taken;
      if (taken < count) {
        throw new IOException();
      }
    }
  }
}
