package org.ddrs.generator.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.regex.Pattern;

/** A piece of a typeset formula: some text, or further pieces in a style. */
public record Markup(Style style, String text, List<Markup> parts) {
  private static final Pattern SPECIAL = Pattern.compile("[-'{}\\\\]");

  private static final List<Style> STYLES = List.of(Style.values());

  /** How a piece is set. */
  public enum Style {
    TEXT,
    GROUP,
    ITALIC,
    LOWERED,
    RAISED,
    REDEX;

    /**
     * Encodes a styled piece for the printers, which work on strings: a brace, a letter for the
     * style, the content, and a closing brace. {@link Markup#decode} turns that into a tree.
     */
    String around(String coded) {
      return "{" + (char) ('a' + STYLES.indexOf(this)) + coded + "}";
    }
  }

  /** Escapes text, so that {@link #decode} gives it back unchanged. */
  static String escape(String text) {
    return SPECIAL.matcher(text).replaceAll("\\\\$0");
  }

  static Markup decode(String coded) {
    return decode(Style.GROUP, coded.chars().iterator());
  }

  private static Markup decode(Style style, PrimitiveIterator.OfInt coded) {
    List<Markup> parts = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    while (true) {
      int next = coded.hasNext() ? coded.nextInt() : '}';
      if (next != '{' && next != '}') {
        text.append((char) (next == '\\' ? coded.nextInt() : plain(next)));
        continue;
      }
      if (!text.isEmpty()) {
        parts.add(new Markup(Style.TEXT, text.toString(), List.of()));
        text.setLength(0);
      }
      if (next == '}') {
        return new Markup(style, "", parts);
      }
      parts.add(decode(STYLES.get(coded.nextInt() - 'a'), coded));
    }
  }

  /** An unescaped minus or prime comes from a printer, and becomes the mathematical sign. */
  private static int plain(int character) {
    return switch (character) {
      case '-' -> '−';
      case '\'' -> '′';
      default -> character;
    };
  }

  /** The number of characters. */
  public int length() {
    return text.length() + parts.stream().mapToInt(Markup::length).sum();
  }
}
