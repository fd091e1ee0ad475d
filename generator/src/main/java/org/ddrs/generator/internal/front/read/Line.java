package org.ddrs.generator.internal.front.read;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.ddrs.generator.internal.front.read.antlr.DdrsLexer;
import org.ddrs.generator.internal.front.read.antlr.DdrsParser;
import org.ddrs.generator.internal.model.source.SourceFile;
import org.ddrs.generator.internal.model.source.Span;

/**
 * One declaration, production or scheme, which may run over several lines of text.
 *
 * @param tokens not empty, and without comments
 * @param comment the comment directly above, without its {@code #}
 */
record Line(SourceFile file, List<Token> tokens, String comment) {
  Span span(int index) {
    return Tokens.span(file, tokens.get(index));
  }

  Span span() {
    return span(0).to(span(size() - 1));
  }

  int size() {
    return tokens.size();
  }

  /** Whether a token is a name, or a keyword, since none is reserved. */
  boolean isName(int index) {
    return Tokens.isName(tokens.get(index));
  }

  int type(int index) {
    return tokens.get(index).getType();
  }

  /** The type of the keyword that tells a declaration's kind, after any modifiers. */
  int keyword() {
    int next = 0;
    while (next < size() && (type(next) == DdrsLexer.PRIVATE || type(next) == DdrsLexer.MEMO)) {
      next++;
    }
    if (next == 0 && type(0) != DdrsLexer.PARTIAL) {
      return type(0);
    }
    boolean isOther =
        next < size() && (type(next) == DdrsLexer.OP || type(next) == DdrsLexer.EXTERN);
    return isOther ? type(next) : DdrsLexer.FUN;
  }

  /** Whether it starts as the declaration of an op, a fun or an extern does. */
  boolean mayHaveMeaning() {
    return keyword() == DdrsLexer.OP || keyword() == DdrsLexer.FUN || keyword() == DdrsLexer.EXTERN;
  }

  /** The positions of the tokens outside all brackets, and of the outermost brackets. */
  List<Integer> outermost() {
    List<Integer> positions = new ArrayList<>();
    int depth = 0;
    for (int i = 0; i < tokens.size(); i++) {
      int change = Brackets.depthChange(tokens.get(i));
      if (Math.min(depth, depth + change) <= 0) {
        positions.add(i);
      }
      depth += change;
    }
    return positions;
  }

  /** Whether a token stands where a right side or a bracketed term starts. */
  boolean startsTerm(int index) {
    return index > 0 && ContextWords.BEFORE_TERM.contains(type(index - 1));
  }

  /** The line with its spacing normalised: one space for any gap, and two before a clause. */
  String text() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < tokens.size(); i++) {
      int type = tokens.get(i).getType();
      String gap =
          type == DdrsLexer.FOR
                  || type == DdrsParser.WHERE
                  || (type == DdrsLexer.IF && !startsTerm(i))
              ? "  "
              : " ";
      text.append(i > 0 && !span(i - 1).touches(span(i)) ? gap : "")
          .append(
              type == DdrsLexer.STRING || type == DdrsLexer.CHARACTER
                  ? span(i).written()
                  : span(i).text());
    }
    return text.toString();
  }
}
