package org.ddrs.runtime;

/** Lets the exceptions of externs through. Not for applications. */
public final class Externs {
  private Externs() {}

  /**
   * Throws an exception as it is, even if it is checked.
   *
   * @param failure what an extern has thrown
   * @return nothing, though a caller may say {@code throw} for the compiler's sake
   */
  public static RuntimeException rethrow(Throwable failure) {
    return Externs.<RuntimeException>throwAs(failure);
  }

  @SuppressWarnings("unchecked") // The cast is erased, which is the point.
  private static <T extends Throwable> RuntimeException throwAs(Throwable failure) throws T {
    throw (T) failure;
  }
}
