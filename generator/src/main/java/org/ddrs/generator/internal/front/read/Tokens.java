package org.ddrs.generator.internal.front.read;

import java.util.Set;
import java.util.stream.Stream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.ddrs.generator.internal.front.read.antlr.DdrsLexer;
import org.ddrs.generator.internal.front.read.antlr.DdrsParser;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.source.SourceFile;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.runtime.Characters;

/** Runs the lexer, and corrects the tokens whose kind depends on what follows them. */
final class Tokens {
  private static final Set<String> BEFORE_TERM =
      Set.of("=", "->", "→", "==>", "(", "[", ",", "then", "else");

  private final SourceFile file;
  private final DdrsLexer lexer;
  private int line;
  private int tokensInLine;

  private Tokens(SourceFile file, Alphabet alphabet) {
    this.file = file;
    this.lexer = new DdrsLexer(CharStreams.fromString(alphabet.forLexer(file.plain())));
    lexer.hasStrings = alphabet.hasStrings();
    lexer.hasCharacters = alphabet.hasCharacters();
    lexer.hasTagsAnywhere = !alphabet.hasLists();
  }

  /**
   * The tokens of a file, comments included, with offsets that count {@code char}s. A line is cut
   * short once it has too many.
   */
  static Iterable<CommonToken> of(SourceFile file, Alphabet alphabet) {
    Tokens tokens = new Tokens(file, alphabet);
    return () ->
        Stream.generate(tokens::next).takeWhile(token -> token.getType() != Token.EOF).iterator();
  }

  private CommonToken next() {
    CommonToken token = (CommonToken) lexer.nextToken();
    if (!lexer.hasTagsAnywhere) {
      findLists(token);
    }
    int type = token.getType();
    // Directly before a bracket, as in if(c, x, y), these keywords are calls of an operator.
    boolean keyword = type == DdrsLexer.IF || type == DdrsLexer.AND || type == DdrsLexer.FOR;
    if (keyword && file.plain().startsWith("(", token.getStopIndex() + 1)) {
      token.setType(DdrsLexer.NAME);
    }
    // After an unclosed string, no later one on its line closes either. Trying each is quadratic.
    if (type == DdrsLexer.SIGN && file.plain().startsWith("\"", token.getStartIndex())) {
      lexer.lineWithoutStrings = token.getLine();
    }
    int end = token.getStopIndex() + 1;
    boolean endsIndex =
        type != Token.EOF
            && (isName(token)
                || type == DdrsLexer.NUMBER
                || Brackets.depthChange(token) < 0
                || token.getText().equals("'")
                || file.plain().startsWith("^*", end - 2)
                || "⋆∗".indexOf(file.text().charAt(end - 1)) >= 0);
    lexer.prime = endsIndex ? end : -1;
    tokensInLine = token.getLine() == line ? tokensInLine + 1 : 1;
    line = token.getLine();
    if (tokensInLine > Limits.LINE_TOKENS) {
      lexer.getInputStream().seek(file.endOfLine(token.getStartIndex()));
    }
    return token;
  }

  /** A square bracket that starts a line opens a tag, unless the line before it wants a term. */
  private void findLists(CommonToken token) {
    if (token.getType() == DdrsLexer.SIGN && Set.of("[", "]").contains(token.getText())) {
      token.setType(token.getText().equals("[") ? DdrsParser.OPEN_LIST : DdrsParser.CLOSE_LIST);
    }
    if (token.getType() != DdrsLexer.COMMENT) {
      lexer.lineBeforeTags =
          BEFORE_TERM.contains(token.getText()) ? Integer.MAX_VALUE : token.getLine();
    }
  }

  /** Whether a token is a name, or a keyword, since none is reserved. */
  static boolean isName(Token token) {
    return Characters.startsName(token.getText().charAt(0));
  }

  static Span span(SourceFile file, Token token) {
    return new Span(file, token.getStartIndex(), token.getStopIndex() + 1);
  }
}
