package org.ddrs.generator.internal.front.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Interval;
import org.ddrs.generator.internal.front.read.antlr.DdrsLexer;
import org.ddrs.generator.internal.front.read.antlr.DdrsParser;

/**
 * Finds the words of one logical line that are keywords only where they stand. No spec that is
 * older than such a word can have it there, so none loses a name.
 */
final class ContextWords {
  /** The word that an open {@code if} waits for, at its depth of brackets. */
  private record Awaited(int type, int depth) {}

  static final Set<Integer> BEFORE_TERM =
      Set.of(
          DdrsLexer.EQUALS,
          DdrsLexer.ARROW,
          DdrsLexer.OPEN,
          DdrsLexer.COMMA,
          DdrsParser.OPEN_LIST,
          DdrsParser.THEN,
          DdrsParser.ELSE);

  private final Alphabet alphabet;
  private final boolean isTest;
  private final Deque<Awaited> awaited = new ArrayDeque<>();
  private int previous;
  private int depth;
  private int braces;
  private boolean hasEquals;
  private boolean hasYields;

  ContextWords(Alphabet alphabet, boolean isTest) {
    this.alphabet = alphabet;
    this.isTest = isTest;
  }

  /** The type that a token would have as the next one of this line. */
  int typeOf(Token token) {
    int type = token.getType();
    if (braces > 0) {
      boolean endsTerm = type == DdrsLexer.IF || type == DdrsLexer.AND || type == DdrsLexer.FOR;
      return endsTerm ? DdrsLexer.NAME : type;
    }
    if (type != DdrsLexer.NAME && type != DdrsLexer.SIGN) {
      return type;
    }
    return switch (token.getText()) {
      case "then" -> awaits(DdrsParser.THEN) ? DdrsParser.THEN : type;
      case "else" -> awaits(DdrsParser.ELSE) ? DdrsParser.ELSE : type;
      case "where" ->
          hasEquals && depth == 0 && alphabet.hasKeyword("where") && !startsCall(token)
              ? DdrsParser.WHERE
              : type;
      case "==>" -> isTest && depth == 0 && !hasYields ? DdrsParser.YIELDS : type;
      default -> type;
    };
  }

  /** As in {@code x = where(p)}, for a record of that name, which no line declares. */
  private boolean startsCall(Token token) {
    Interval next = Interval.of(token.getStopIndex() + 1, token.getStopIndex() + 1);
    return BEFORE_TERM.contains(previous) && token.getInputStream().getText(next).equals("(");
  }

  private boolean awaits(int type) {
    return new Awaited(type, depth).equals(awaited.peek());
  }

  /** Takes the next token of the line, and gives it its type. */
  void add(CommonToken token) {
    int type = typeOf(token);
    token.setType(type);
    if (type == DdrsLexer.IF && BEFORE_TERM.contains(previous)) {
      awaited.push(new Awaited(DdrsParser.THEN, depth));
    } else if (type == DdrsParser.THEN) {
      awaited.pop();
      awaited.push(new Awaited(DdrsParser.ELSE, depth));
    } else if (type == DdrsParser.ELSE) {
      awaited.pop();
    }
    hasEquals |= depth == 0 && (type == DdrsLexer.EQUALS || type == DdrsLexer.ARROW);
    hasYields |= type == DdrsParser.YIELDS;
    depth += Brackets.depthChange(token);
    braces += type == DdrsLexer.OPEN_BRACE ? 1 : type == DdrsLexer.CLOSE_BRACE ? -1 : 0;
    previous = type;
  }

  boolean hasOpenBracket() {
    return depth > 0;
  }
}
