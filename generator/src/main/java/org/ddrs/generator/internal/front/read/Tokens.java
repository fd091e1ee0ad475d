package org.ddrs.generator.internal.front.read;

import java.util.stream.Stream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.ddrs.generator.internal.front.read.antlr.DdrsLexer;
import org.ddrs.generator.internal.model.source.SourceFile;
import org.ddrs.generator.internal.model.source.Span;

/** Runs the lexer, and settles the tokens whose kind depends on their neighbours. */
final class Tokens {
  private Tokens() {}

  /** The tokens of a file, comments included, with offsets that count {@code char}s. */
  static Iterable<Token> of(SourceFile file, boolean hasStrings) {
    // The lexer counts code points, so it is shown one char of the same class for each surrogate.
    StringBuilder narrow = new StringBuilder();
    file.plain()
        .codePoints()
        .forEach(c -> narrow.append(Character.isBmpCodePoint(c) ? (char) c + "" : standIn(c)));
    DdrsLexer lexer = new DdrsLexer(CharStreams.fromString(narrow.toString()));
    lexer.hasStrings = hasStrings;
    return () ->
        Stream.generate(lexer::nextToken)
            .takeWhile(token -> token.getType() != Token.EOF)
            .map(token -> settle(token, file.plain()))
            .iterator();
  }

  private static String standIn(int supplementary) {
    return Character.isLetter(supplementary) ? "__" : "<>";
  }

  /** {@code if(}, {@code and(} and {@code for(} are calls of the spec's own operators. */
  private static Token settle(Token token, String text) {
    int type = token.getType();
    boolean keyword = type == DdrsLexer.IF || type == DdrsLexer.AND || type == DdrsLexer.FOR;
    if (keyword && text.startsWith("(", token.getStopIndex() + 1)) {
      ((CommonToken) token).setType(DdrsLexer.NAME);
    }
    return token;
  }

  static Span span(SourceFile file, Token token) {
    return new Span(file, token.getStartIndex(), token.getStopIndex() + 1);
  }
}
