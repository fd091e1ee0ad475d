package org.ddrs.generator.internal.front.read;

import java.util.ArrayDeque;
import java.util.Deque;
import org.antlr.v4.runtime.Token;
import org.ddrs.generator.internal.front.read.antlr.DdrsLexer;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.source.Span;

/**
 * Matches brackets ahead of the parser, which could neither point at an open one nor bound them.
 */
final class Brackets {
  private Brackets() {}

  static int depthChange(Token token) {
    return switch (token.getType()) {
      case DdrsLexer.OPEN, DdrsLexer.OPEN_BRACE -> 1;
      case DdrsLexer.CLOSE, DdrsLexer.CLOSE_BRACE -> -1;
      default -> 0;
    };
  }

  static void check(Line line) {
    Deque<Span> open = new ArrayDeque<>();
    for (Token token : line.tokens()) {
      Span span = Tokens.span(line.file(), token);
      if (depthChange(token) > 0) {
        open.push(span);
      } else if (depthChange(token) < 0 && open.poll() == null) {
        throw new Fault(span, "this bracket closes nothing");
      }
      if (open.size() > Limits.NESTING) {
        throw new Fault(span, "brackets are nested more than " + Limits.NESTING + " deep");
      }
    }
    if (line.tokens().size() > Limits.LINE_TOKENS) {
      throw new Fault(line.span(), "this line has more than " + Limits.LINE_TOKENS + " tokens");
    }
    if (!open.isEmpty()) {
      throw new Fault(open.pop(), "this bracket is never closed");
    }
  }
}
