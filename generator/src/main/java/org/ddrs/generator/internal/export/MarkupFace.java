package org.ddrs.generator.internal.export;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Typesets a scheme as in the paper, in the encoding that {@link Markup#decode} reads. */
final class MarkupFace implements Typeface {
  private static final Map<String, String> SIGNS =
      Map.of("*", "·", "-", "−", "<=", "≤", ">=", "≥", "!=", "≠", "->", "→");

  private static final Pattern NUMBERED = Pattern.compile("(\\p{L})(\\d+)");

  /** What {@link #grouped} gives, with no such group inside it. */
  private static final Pattern GROUPED = Pattern.compile("\\{.\\\\\\{([^\\\\]*)\\\\}}");

  /** A single capital is italic, like the paper's S and P. Other names are upright. */
  @Override
  public String name(String text) {
    return (text.matches("\\p{Lu}") ? Markup.Style.ITALIC : Markup.Style.GROUP).around(sign(text));
  }

  @Override
  public String variable(String name) {
    Matcher parts = NUMBERED.matcher(name);
    return parts.matches()
        ? Markup.Style.ITALIC.around(parts.group(1)) + Markup.Style.LOWERED.around(parts.group(2))
        : Markup.Style.ITALIC.around(Markup.escape(name));
  }

  /** The name that ends a sign is a subscript, as in {@code :d}. */
  @Override
  public String symbol(String text, boolean isBetween, Optional<String> count) {
    int name = text.replaceFirst("(?s)[\\p{L}_].*", "").length();
    String symbol;
    if (Typeface.isStar(text, isBetween)) {
      symbol = "∗";
    } else if (name == 0 || name == text.length()) {
      symbol = sign(text);
    } else {
      symbol =
          sign(text.substring(0, name))
              + Markup.Style.LOWERED.around(variable(text.substring(name)));
    }
    return count.map(times -> raised(symbol, times)).orElse(symbol);
  }

  private static String sign(String text) {
    return Markup.escape(SIGNS.getOrDefault(text, text));
  }

  /** An exponent needs no braces to keep it together. */
  @Override
  public String raised(String base, String exponent) {
    Matcher group = GROUPED.matcher(exponent);
    return base + Markup.Style.RAISED.around(group.matches() ? group.group(1) : exponent);
  }

  /** Braces, which keep the digit i + j apart from the sum of two digits. */
  @Override
  public String grouped(String arithmetic) {
    return Markup.Style.GROUP.around(Markup.escape("{") + arithmetic + Markup.escape("}"));
  }

  @Override
  public Signs signs() {
    return new Signs("·", "mod", "⋆", ", ", "==", "!=", "…");
  }
}
