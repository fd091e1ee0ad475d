package org.ddrs.runtime;

/**
 * The operations on strings that are not always defined. Each method throws {@link Undefined} where
 * there is no result. Not for applications.
 */
public final class ExactString {
  /** The most characters that a string can have, whichever they are. */
  private static final int LONGEST = Integer.MAX_VALUE / 2;

  private static final int EXPONENT_DIGITS = 9;

  private ExactString() {}

  /**
   * Reads a character.
   *
   * @param text a string
   * @param index a position in it
   * @return the one at that position
   */
  public static char charAt(String text, int index) {
    checkRange(text, index, index + 1L);
    return text.charAt(index);
  }

  /**
   * Takes a part.
   *
   * @param text a string
   * @param start the first position
   * @return the characters from the start on
   */
  public static String substring(String text, int start) {
    return substring(text, start, text.length());
  }

  /**
   * Takes a part.
   *
   * @param text a string
   * @param start the first position
   * @param end the position after the last
   * @return the characters from the start on
   */
  public static String substring(String text, int start, int end) {
    checkRange(text, start, end);
    return text.substring(start, end);
  }

  /**
   * Replaces each occurrence, from left to right.
   *
   * @param text a string
   * @param part what to look for
   * @param replacement what to put in its place
   * @return the changed string
   */
  public static String replace(String text, String part, String replacement) {
    if ((text.length() + 1L) * (replacement.length() + 1L) > LONGEST) {
      replacedLength(text, part, replacement);
    }
    return text.replace(part, replacement);
  }

  /**
   * Repeats.
   *
   * @param text a string
   * @param times how often
   * @return the copies, joined
   */
  public static String repeat(String text, int times) {
    repeatedLength(text, times);
    return text.repeat(times);
  }

  /** The length of a result. It throws if there is none. */
  static long replacedLength(String text, String part, String replacement) {
    long places = part.isEmpty() ? text.length() + 1L : 0;
    for (int at = part.isEmpty() ? -1 : text.indexOf(part);
        at >= 0;
        at = text.indexOf(part, at + part.length())) {
      places++;
    }
    return fitting(text.length() + places * (replacement.length() - part.length()));
  }

  /** The length of a result. It throws if there is none. */
  static long repeatedLength(String text, int times) {
    return fitting(text.length() * ExactLong.places(times));
  }

  private static long fitting(long length) {
    if (length > LONGEST) {
      throw Undefined.overflows();
    }
    return length;
  }

  private static void checkRange(String text, int start, long end) {
    if (start < 0 || end < start || end > text.length()) {
      throw new Undefined("is outside the string");
    }
  }

  /** Gives back the text of a number. The JDK would also read spaces, suffixes and other digits. */
  static String number(String text, boolean isDecimal) {
    int end = digits(text, sign(text, 0), text.length());
    if (isDecimal && text.startsWith(".", end)) {
      end = digits(text, end + 1, text.length());
    }
    if (isDecimal && (text.startsWith("e", end) || text.startsWith("E", end))) {
      end = digits(text, sign(text, end + 1), EXPONENT_DIGITS);
    }
    if (end < text.length()) {
      throw Undefined.notANumber();
    }
    return text;
  }

  private static int sign(String text, int start) {
    return text.startsWith("+", start) || text.startsWith("-", start) ? start + 1 : start;
  }

  /** The position after at least one digit. */
  private static int digits(String text, int start, int most) {
    int end = start;
    while (end < text.length()
        && end - start < most
        && text.charAt(end) >= '0'
        && text.charAt(end) <= '9') {
      end++;
    }
    if (end == start) {
      throw Undefined.notANumber();
    }
    return end;
  }
}
