package org.ddrs.generator.internal.back.emit;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes users' text harmless in Java source. */
final class JavaText {
  /** An odd run of backslashes before what is, or will become, a Unicode escape. */
  private static final Pattern ESCAPE =
      Pattern.compile("(?<!\\\\)(\\\\\\\\)*+\\\\(?=u|[^\\x00-\\x7e])");

  private JavaText() {}

  /** The lines of a {@code //} comment. Java reads Unicode escapes even there. */
  static List<String> commentLines(String text) {
    return ESCAPE.matcher(withoutControls(text)).replaceAll("$0\\\\").lines().toList();
  }

  /** Javadoc that shows the text as it is, with a blank line between paragraphs. */
  static String javadoc(String text) {
    return withoutControls(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("@", "&#64;")
        .replace("\\", "&#92;")
        .replaceAll("(?<=\\*)/|(?m)^/", "&#47;")
        .replaceAll("(?m)^\\*", "&#42;")
        .strip()
        .replaceAll("\n\\s*\n\\s*", "\n\n<p>");
  }

  /** A string literal on one line, which JavaPoet would break after each line feed in it. */
  static String string(String value) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c < ' ') {
        literal.append(String.format("\\%03o", (int) c));
      } else {
        literal.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return literal.append('"').toString();
  }

  /** Source that means the same in every encoding. */
  static String ascii(String source) {
    StringBuilder ascii = new StringBuilder(source.length());
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c < 0x7f) {
        ascii.append(c);
      } else {
        ascii.append(String.format("\\u%04x", (int) c));
      }
    }
    return ascii.toString();
  }

  /**
   * Javadoc cannot read a name beyond the Basic Multilingual Plane after {@code @param}. So a
   * mathematical letter becomes the plain one, and any other such character its number.
   */
  static String variable(String name) {
    return name.codePoints()
        .mapToObj(c -> Character.isBmpCodePoint(c) ? Character.toString(c) : narrow(c))
        .collect(Collectors.joining());
  }

  private static String narrow(int c) {
    String plain = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
    return plain.length() == 1 ? plain : "u" + Integer.toHexString(c);
  }

  private static String withoutControls(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}&&[^\n]]", " ");
  }
}
