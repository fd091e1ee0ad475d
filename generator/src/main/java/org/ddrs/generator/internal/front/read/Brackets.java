package org.ddrs.generator.internal.front.read;

import java.util.ArrayDeque;
import java.util.Deque;
import org.antlr.v4.runtime.Token;
import org.ddrs.generator.internal.front.read.antlr.DdrsLexer;
import org.ddrs.generator.internal.front.read.antlr.DdrsParser;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.source.Span;

/** Checks brackets before parsing: ANTLR can neither point at an unclosed one nor limit depth. */
final class Brackets {
  private Brackets() {}

  static int depthChange(Token token) {
    return switch (token.getType()) {
      case DdrsLexer.OPEN, DdrsLexer.OPEN_BRACE, DdrsParser.OPEN_LIST -> 1;
      case DdrsLexer.CLOSE, DdrsLexer.CLOSE_BRACE, DdrsParser.CLOSE_LIST -> -1;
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
      Limits.checkNesting(open.size(), Limits.NESTING, span);
    }
    Limits.check(line.size(), Limits.LINE_TOKENS, line.span(), "this line has more than %s tokens");
    if (!open.isEmpty()) {
      throw new Fault(open.pop(), "this bracket is never closed");
    }
  }
}
