package org.ddrs.benchmarks.peers;

import java.io.IOException;

/** An engine gave no result. Other engines and benchmarks can go on. */
public final class Failure extends IOException {
  /** What a peer says when it meets a stuck call that it has no constructor for. */
  static final String NO_RULE = "no rule matches";

  private static final long serialVersionUID = 1;

  /** Why there is no result. */
  public enum Kind {
    STOPPED,
    NOT_COMPILED,
    OVERFLOW,
    STUCK,
    FAILED
  }

  private final Kind kind;

  Failure(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }
}
