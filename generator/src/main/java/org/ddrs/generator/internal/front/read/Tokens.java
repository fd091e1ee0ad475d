package org.ddrs.generator.internal.front.read;

import java.util.stream.Stream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.ddrs.generator.internal.front.read.antlr.DdrsLexer;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.source.SourceFile;
import org.ddrs.generator.internal.model.source.Span;

/** Runs the lexer, and settles the tokens whose kind depends on their neighbours. */
final class Tokens {
  private final SourceFile file;
  private final DdrsLexer lexer;
  private int line;
  private int tokensInLine;

  private Tokens(SourceFile file, boolean hasStrings) {
    // The lexer counts code points, so it is shown one char of the same class for each surrogate.
    StringBuilder narrow = new StringBuilder(file.plain().length());
    file.plain()
        .codePoints()
        .forEach(c -> narrow.append(Character.isBmpCodePoint(c) ? (char) c + "" : standIn(c)));
    this.file = file;
    this.lexer = new DdrsLexer(CharStreams.fromString(narrow.toString()));
    lexer.hasStrings = hasStrings;
  }

  /**
   * The tokens of a file, comments included, with offsets that count {@code char}s. A line is cut
   * short once it has too many.
   */
  static Iterable<Token> of(SourceFile file, boolean hasStrings) {
    Tokens tokens = new Tokens(file, hasStrings);
    return () ->
        Stream.generate(tokens::next).takeWhile(token -> token.getType() != Token.EOF).iterator();
  }

  private static String standIn(int supplementary) {
    return Character.isLetter(supplementary) ? "__" : "<>";
  }

  private Token next() {
    CommonToken token = (CommonToken) lexer.nextToken();
    int type = token.getType();
    // These three are calls of the spec's own operators if a bracket follows at once.
    boolean keyword = type == DdrsLexer.IF || type == DdrsLexer.AND || type == DdrsLexer.FOR;
    if (keyword && file.plain().startsWith("(", token.getStopIndex() + 1)) {
      token.setType(DdrsLexer.NAME);
    }
    // After a string that is never closed no other on its line is, and to try each is quadratic.
    if (type == DdrsLexer.SIGN && file.plain().startsWith("\"", token.getStartIndex())) {
      lexer.lineWithoutStrings = token.getLine();
    }
    tokensInLine = token.getLine() == line ? tokensInLine + 1 : 1;
    line = token.getLine();
    if (tokensInLine > Limits.LINE_TOKENS) {
      lexer.getInputStream().seek(file.endOfLine(token.getStartIndex()));
    }
    return token;
  }

  static Span span(SourceFile file, Token token) {
    return new Span(file, token.getStartIndex(), token.getStopIndex() + 1);
  }
}
