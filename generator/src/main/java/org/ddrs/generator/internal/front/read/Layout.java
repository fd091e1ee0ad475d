package org.ddrs.generator.internal.front.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.ddrs.generator.internal.front.read.antlr.DdrsLexer;
import org.ddrs.generator.internal.front.read.antlr.DdrsParser;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.source.SourceFile;

/**
 * Joins physical lines into logical ones. A line continues the previous one if it starts with
 * {@code |}, {@code =} or {@code ->}, or with the {@code then}, {@code else} or {@code ==>} that it
 * lacks. It also does if it is indented further, and either starts with a keyword such as {@code
 * if} or follows a separator or an unclosed bracket. A tag always starts a new logical line.
 */
final class Layout {
  /** An open brace, and then no {@code =} or arrow of a rule or test before any comment. */
  private static final Pattern PROMISE =
      Pattern.compile("\\s*+\\{(?![^#]*?(?:(?<![<>=!])=(?!=)|->|→|==>)).*", Pattern.DOTALL);

  private final SourceFile file;
  private final Consumer<Line> lines;
  private final Supplier<ContextWords> newLine;
  private final List<Token> tokens = new ArrayList<>();
  private final List<String> comments = new ArrayList<>();
  private String comment = "";
  private int previousLine = -1;
  private ContextWords words;

  private Layout(SourceFile file, Consumer<Line> lines, Supplier<ContextWords> newLine) {
    this.newLine = newLine;
    this.words = newLine.get();
    this.file = file;
    this.lines = lines;
  }

  static void forEachLine(
      SourceFile file,
      Alphabet alphabet,
      Consumer<Line> lines,
      BooleanSupplier isInTests,
      BooleanSupplier shouldStop) {
    Layout layout =
        new Layout(file, lines, () -> new ContextWords(alphabet, isInTests.getAsBoolean()));
    for (CommonToken token : Tokens.of(file, alphabet)) {
      if (shouldStop.getAsBoolean()) {
        return;
      }
      layout.add(token);
    }
    layout.flush();
  }

  private void add(CommonToken token) {
    boolean first = token.getLine() != previousLine;
    if (token.getLine() > previousLine + 1) {
      comments.clear();
    }
    previousLine = token.getLine();
    if (token.getType() == DdrsLexer.COMMENT) {
      if (first) {
        String text = file.text().substring(token.getStartIndex() + 1, token.getStopIndex() + 1);
        comments.add(text.replaceAll("\\h", " ").strip());
      }
      return;
    }
    if (first && !continues(token)) {
      flush();
      comment = String.join("\n", comments).strip();
    }
    comments.clear();
    if (tokens.size() <= Limits.LINE_TOKENS) {
      tokens.add(token);
    }
    words.add(token);
  }

  private boolean continues(Token next) {
    if (tokens.isEmpty() || next.getType() == DdrsLexer.TAG) {
      return false;
    }
    boolean indented = next.getCharPositionInLine() > tokens.get(0).getCharPositionInLine();
    return switch (words.typeOf(next)) {
      case DdrsLexer.BAR, DdrsLexer.EQUALS, DdrsLexer.ARROW -> true;
      case DdrsParser.THEN, DdrsParser.ELSE, DdrsParser.YIELDS -> true;
      case DdrsLexer.CLOSE, DdrsLexer.CLOSE_BRACE, DdrsParser.CLOSE_LIST -> words.hasOpenBracket();
      case DdrsParser.WHERE -> indented;
      case DdrsLexer.ASSOCIATIVE, DdrsLexer.COMMUTATIVE, DdrsLexer.IDEMPOTENT ->
          indented && (declaresOperator() || wantsMore());
      case DdrsLexer.ENSURES -> indented && (wantsMore() || startsPromise(next));
      case DdrsLexer.IF, DdrsLexer.AND, DdrsLexer.FOR, DdrsLexer.WRITTEN, DdrsLexer.MEANS ->
          indented;
      default -> indented && wantsMore();
    };
  }

  private boolean wantsMore() {
    return words.hasOpenBracket() || isSeparator(tokens.get(tokens.size() - 1));
  }

  private boolean declaresOperator() {
    Line line = new Line(file, tokens, comment);
    return line.keyword() == DdrsLexer.OP && line.size() > 1 && line.isName(1);
  }

  /** A rule that follows a declaration may start with a notation {@code ensures}, too. */
  private boolean startsPromise(Token word) {
    Line line = new Line(file, tokens, comment);
    String rest =
        file.plain().substring(word.getStopIndex() + 1, file.endOfLine(word.getStartIndex()));
    return line.mayHaveMeaning()
        && line.size() > 1
        && line.isName(1)
        && PROMISE.matcher(rest).matches();
  }

  private static boolean isSeparator(Token token) {
    return switch (token.getType()) {
      case DdrsLexer.BAR, DdrsLexer.EQUALS, DdrsLexer.ARROW, DdrsLexer.COMMA -> true;
      case DdrsLexer.IF, DdrsLexer.AND, DdrsParser.WHERE -> true;
      case DdrsParser.THEN, DdrsParser.ELSE, DdrsParser.YIELDS -> true;
      default -> false;
    };
  }

  private void flush() {
    if (!tokens.isEmpty()) {
      lines.accept(new Line(file, List.copyOf(tokens), comment));
    }
    tokens.clear();
    words = newLine.get();
  }
}
