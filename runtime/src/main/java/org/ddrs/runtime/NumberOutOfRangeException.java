package org.ddrs.runtime;

/** Thrown for a number that has no normal form, or one that is too large to build. */
public final class NumberOutOfRangeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  NumberOutOfRangeException(String reason) {
    super(reason);
  }
}
