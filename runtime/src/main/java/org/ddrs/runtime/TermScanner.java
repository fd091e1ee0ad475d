package org.ddrs.runtime;

import java.util.Optional;

/** A position in the text of a term. It always rests on a token, or at the end. */
final class TermScanner {
  private final Syntax syntax;
  private final String written;
  private final String text;
  private int offset;

  TermScanner(String text, Syntax syntax) {
    this.syntax = syntax;
    this.written = text;
    this.text = Characters.plain(text);
    advance(0);
  }

  int offset() {
    return offset;
  }

  boolean atEnd() {
    return offset == text.length();
  }

  boolean at(char c) {
    return !atEnd() && text.charAt(offset) == c;
  }

  boolean skip(char c) {
    boolean found = at(c);
    if (found) {
      advance(1);
    }
    return found;
  }

  /** Whether "..." is next, and the spec has no symbol that starts so. */
  boolean atEllipsis() {
    if (!text.startsWith("...", offset)) {
      return false;
    }
    Optional<Spelling> own = peek(syntax.afterTerm());
    return own.isEmpty() || !own.get().notation().symbol().startsWith("...");
  }

  boolean skipEllipsis() {
    boolean found = atEllipsis();
    if (found) {
      advance("...".length());
    }
    return found;
  }

  void expect(char c) {
    if (!skip(c)) {
      throw expected("'" + c + "'");
    }
  }

  Optional<Spelling> peek(SymbolTable table) {
    return table.at(written, text, offset);
  }

  Optional<Spelling> symbol(SymbolTable table) {
    Optional<Spelling> spelling = peek(table);
    if (spelling.isPresent()) {
      advance(spelling.get().notation().symbol().length());
    }
    return spelling;
  }

  /** Goes back to a token. */
  void reset(int start) {
    offset = start;
  }

  /** Whether the symbol at an offset is a minus that touches the digits or word of a literal. */
  boolean followsMinus(Literal literal, int minus) {
    return literal.start() == minus + 1
        && text.charAt(minus) == '-'
        && text.charAt(minus + 1) != '-'
        && text.charAt(minus + 1) != '{';
  }

  /**
   * Reads a literal, or gives null if none starts here. Decimals, characters and words are only
   * known to a spec with their types, since in another they may be its own notation.
   *
   * @param isValue whether a value is wanted, so that a minus need not touch its number
   */
  Literal literal(boolean isValue) {
    int start = offset;
    if (at('{')) {
      return integer();
    }
    if (at('"')
        ? syntax.lexicon().reads(LiteralType.STRING)
        : at('\'') && syntax.lexicon().reads(LiteralType.CHAR)) {
      return quotation();
    }
    boolean isNegative = skip('-');
    Literal literal = null;
    if (isDigit(offset) && (isValue || offset <= start + 1)) {
      literal = number(syntax.lexicon().reads(LiteralType.BIG_DECIMAL));
    } else if (offset <= start + 1) {
      literal = word();
    }
    if (literal != null && isNegative) {
      literal = literal.negated(start);
    }
    offset = literal == null ? start : offset;
    return literal;
  }

  /** Reads 7, -7 or {-7}. */
  Literal integer() {
    int start = offset;
    boolean braced = skip('{');
    boolean negative = skip('-');
    if (!isDigit(offset)) {
      throw expected("a number");
    }
    Whole magnitude = (Whole) number(false).value();
    if (braced) {
      expect('}');
    }
    return new Literal(
        LiteralType.BIG_INTEGER, negative ? magnitude.negate() : magnitude, start, offset);
  }

  private Literal number(boolean mayBeDecimal) {
    int start = offset;
    int digits = endOfDigits(start);
    int end = digits;
    if (mayBeDecimal) {
      if (text.startsWith(".", end) && isDigit(end + 1)) {
        end = endOfDigits(end + 1);
      }
      int power =
          text.startsWith("-", end + 1) || text.startsWith("+", end + 1) ? end + 2 : end + 1;
      if ((text.startsWith("e", end) || text.startsWith("E", end)) && isDigit(power)) {
        end = endOfDigits(power);
      }
    }
    return end == digits
        ? take(LiteralType.BIG_INTEGER, Whole.parse(text, start, end), end)
        : take(LiteralType.BIG_DECIMAL, text.substring(start, end), end);
  }

  private Literal word() {
    if (!syntax.lexicon().reads(LiteralType.BOOLEAN)
        && !syntax.lexicon().reads(LiteralType.DOUBLE)) {
      return null;
    }
    int end = Characters.endOfName(text, offset);
    String word = text.substring(offset, end);
    LiteralType shape = Literal.shapeOfWord(word);
    if (shape == null || !syntax.lexicon().reads(shape)) {
      return null;
    }
    return shape == LiteralType.BOOLEAN
        ? take(shape, Boolean.valueOf(word), end)
        : take(shape, Double.valueOf(word), end);
  }

  /** Typeset signs between quotes stay as they are. */
  private Literal quotation() {
    Quotation quotation = Quotation.read(written, offset);
    if (at('"')) {
      return take(LiteralType.STRING, quotation.value(), quotation.end());
    }
    if (quotation.value().length() != 1) {
      throw new TermSyntaxException("single quotes must hold one char, up to U+FFFF", offset);
    }
    return take(LiteralType.CHAR, quotation.value().charAt(0), quotation.end());
  }

  private Literal take(LiteralType shape, Object value, int end) {
    Literal literal = new Literal(shape, value, offset, end);
    advance(end - offset);
    return literal;
  }

  private int endOfDigits(int start) {
    int end = start;
    while (isDigit(end)) {
      end++;
    }
    return end;
  }

  String quote(Literal literal) {
    return Characters.quote(text.substring(literal.start(), literal.end()).strip());
  }

  /** The name at this position, or nothing. */
  String name() {
    return text.substring(offset, Characters.endOfName(text, offset));
  }

  String quoteToken() {
    int end = endOfDigits(Characters.endOfName(text, offset));
    return Characters.quote(
        written.substring(offset, Math.max(end, text.offsetByCodePoints(offset, 1))));
  }

  /** A suggestion for the unknown name at this position. */
  String suggest(SymbolTable table) {
    return Suggestion.of(name(), table.symbols());
  }

  TermSyntaxException expected(String what) {
    String found = atEnd() ? "the term ends" : "found " + quoteToken();
    return new TermSyntaxException("expected " + what + ", but " + found, offset);
  }

  private boolean isDigit(int at) {
    return at < text.length() && Characters.isDigit(text.charAt(at));
  }

  private void advance(int length) {
    offset += length;
    while (!atEnd() && atSpace()) {
      offset++;
    }
  }

  /** In other formats, a name may start with a space that is not ASCII. */
  private boolean atSpace() {
    return Character.isWhitespace(text.charAt(offset))
        && (written.charAt(offset) <= ' ' || syntax.leading().at(written, offset).isEmpty());
  }
}
