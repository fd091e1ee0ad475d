package org.ddrs.generator.internal.front.read;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.ddrs.generator.internal.front.read.antlr.DdrsLexer;
import org.ddrs.generator.internal.model.source.Diagnostic;
import org.ddrs.generator.internal.model.source.Diagnostics;
import org.ddrs.generator.internal.model.source.Span;

/**
 * Text such as {@code //} or {@code --}, which starts a comment in another language. A spec may
 * declare it as a symbol, so it is no error, but it may explain one.
 *
 * @param extent from the mark to where that comment would end
 */
public record StrayComment(Span mark, Span extent, Place place) {
  /** Where the mark stands, which decides what else it could be. */
  public enum Place {
    LINE_START,
    AMONG_SYMBOLS,
    /** Where a notation has its symbol: first or second after {@code written}. */
    AS_NOTATION,
    IN_ARITHMETIC
  }

  private static final List<String> IN_BRACKETS = List.of("//", "/*");
  private static final List<String> OUTSIDE_BRACKETS = List.of("//", "/*", "(*", "--", "%", ";");

  /** How far to look for the end of a block comment. The bound keeps reading linear. */
  private static final int LONGEST_BLOCK = 2_000;

  /** A line with more marks than this is using them as symbols. */
  private static final int MOST_IN_A_LINE = 4;

  /** The marks in a line, from left to right. */
  static List<StrayComment> in(Line line) {
    List<StrayComment> found = new ArrayList<>();
    boolean isArithmetic = line.type(0) == DdrsLexer.PARAM || line.type(0) == DdrsLexer.SPEC;
    int depth = 0;
    for (int i = 0; i < line.size() && found.size() < MOST_IN_A_LINE; i++) {
      Span token = line.span(i);
      for (String mark : depth == 0 ? OUTSIDE_BRACKETS : IN_BRACKETS) {
        if (token.file().text().startsWith(mark, token.start()) && !continuesSign(line, i)) {
          Span span = new Span(token.file(), token.start(), token.start() + mark.length());
          found.add(new StrayComment(span, extent(span, line), place(line, i, isArithmetic)));
        }
      }
      isArithmetic |= line.type(i) == DdrsLexer.MEANS || line.type(i) == DdrsLexer.FOR;
      depth += Brackets.depthChange(line.tokens().get(i));
    }
    return found;
  }

  private static Place place(Line line, int index, boolean isArithmetic) {
    if (index == 0) {
      return Place.LINE_START;
    }
    if (line.type(index - 1) == DdrsLexer.WRITTEN
        || (index > 1 && line.type(index - 2) == DdrsLexer.WRITTEN)) {
      return Place.AS_NOTATION;
    }
    return isArithmetic ? Place.IN_ARITHMETIC : Place.AMONG_SYMBOLS;
  }

  /** Whether the token is the tail of a longer sign, as the {@code %} of {@code :%} is. */
  private static boolean continuesSign(Line line, int index) {
    if (index == 0 || !line.span(index - 1).touches(line.span(index))) {
      return false;
    }
    Token before = line.tokens().get(index - 1);
    return !Tokens.isName(before)
        && before.getType() != DdrsLexer.NUMBER
        && Brackets.depthChange(before) >= 0;
  }

  private static Span extent(Span mark, Line line) {
    int end = line.span().end();
    if (mark.text().endsWith("*")) {
      String text = mark.file().text();
      String block = text.substring(mark.end(), Math.min(text.length(), end + LONGEST_BLOCK));
      int close = block.indexOf(mark.text().equals("/*") ? "*/" : "*)");
      end = close < 0 ? end : Math.max(end, mark.file().endOfLine(mark.end() + close));
    }
    return new Span(mark.file(), mark.start(), end);
  }

  /** For a mark that can only be meant as a comment: replaces the errors that it has caused. */
  public void blame(Diagnostics diagnostics) {
    String message =
        mark.text().equals(";")
            ? "';' neither ends a line nor starts a comment; comments start with '#'"
            : "comments start with '#', not '" + mark.text() + "'";
    diagnostics.replace(extent, first -> new Diagnostic(mark, message));
  }

  /** For a mark that may also be meant as a symbol: adds a hint to the first error after it. */
  public void suspect(Diagnostics diagnostics) {
    String hint = "; if '" + mark.text() + "' is meant as a comment, comments start with '#'";
    diagnostics.replace(
        extent,
        first ->
            first.message().contains("comments start with")
                ? first
                : new Diagnostic(first.span(), first.message() + hint));
  }
}
