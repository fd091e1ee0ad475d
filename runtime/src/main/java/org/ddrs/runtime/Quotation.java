package org.ddrs.runtime;

import java.util.HexFormat;

/**
 * A string between quotes, on one line, with the escapes of JSON and {@code \'}. A character stands
 * between single quotes. Not for applications.
 *
 * @param value the string that it stands for
 * @param end the offset after the closing quote
 */
public record Quotation(String value, int end) {
  private static final String ESCAPED = "'\"\\\n\r\t\b\f/";
  private static final String LETTERS = "'\"\\nrtbf/";
  private static final int HEX_DIGITS = 4;

  /**
   * Reads a quoted string.
   *
   * @param text the text
   * @param start the offset of the opening quote
   * @return what stands there
   * @throws TermSyntaxException if it is not closed, or has an unknown escape
   */
  public static Quotation read(String text, int start) {
    StringBuilder value = new StringBuilder();
    int next = start + 1;
    while (next < text.length() && text.charAt(next) != '\n') {
      char c = text.charAt(next++);
      if (c == text.charAt(start)) {
        return new Quotation(value.toString(), next);
      } else if (c == '\\') {
        next = unescape(text, next, value);
      } else {
        value.append(c);
      }
    }
    throw new TermSyntaxException("this string is never closed", start);
  }

  /** Takes the offset after a backslash, and gives the one after the escape. */
  private static int unescape(String text, int start, StringBuilder value) {
    int letter = start < text.length() ? LETTERS.indexOf(text.charAt(start)) : -1;
    if (letter >= 0) {
      value.append(ESCAPED.charAt(letter));
      return start + 1;
    }
    int end = start + 1 + HEX_DIGITS;
    if (end > text.length()
        || text.charAt(start) != 'u'
        || !text.substring(start + 1, end).chars().allMatch(HexFormat::isHexDigit)) {
      throw new TermSyntaxException(
          "a backslash takes one of \" \\ / n r t b f, or u and four hexadecimal digits",
          start - 1);
    }
    value.append((char) HexFormat.fromHexDigits(text, start + 1, end));
    return end;
  }

  /** Escapes what would end the string or the line, or would not survive encoding. */
  static String of(String value, char quote) {
    StringBuilder text = new StringBuilder().append(quote);
    for (int c : value.codePoints().toArray()) {
      int letter = c == '/' || (c != quote && (c == '"' || c == '\'')) ? -1 : ESCAPED.indexOf(c);
      if (letter >= 0) {
        text.append('\\').append(LETTERS.charAt(letter));
      } else if (isUnprintable(c)) {
        text.append('\\').append('u').append(HexFormat.of().toHexDigits((char) c));
      } else {
        text.appendCodePoint(c);
      }
    }
    return text.append(quote).toString();
  }

  private static boolean isUnprintable(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> false;
    };
  }
}
