package org.ddrs.runtime;

/** Thrown when text is not a well-sorted closed term in a spec's notation. */
public final class TermSyntaxException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** What is wrong. */
  private final String reason;

  /** Where it is wrong. */
  private final int offset;

  TermSyntaxException(String reason, int offset) {
    super(reason + " (at offset " + offset + ")");
    this.reason = reason;
    this.offset = offset;
  }

  /**
   * Says what is wrong.
   *
   * @return the message without the position
   */
  public String reason() {
    return reason;
  }

  /**
   * Says where it is wrong.
   *
   * @return the offset in the text, counted from 0
   */
  public int offset() {
    return offset;
  }
}
