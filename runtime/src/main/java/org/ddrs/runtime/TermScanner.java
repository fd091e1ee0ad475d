package org.ddrs.runtime;

import java.util.Optional;

/** A position in the text of a term. It always rests on a token, or at the end. */
final class TermScanner {
  /** A number, and where it stands. */
  record Numeral(Whole value, int start, int end) {
    /** The number as an index. One beyond {@code long} saturates, and so fails any range check. */
    long index() {
      return value.isSmall() ? value.small() : Long.MAX_VALUE;
    }
  }

  private final String written;
  private final String text;
  private final SymbolTable leading;
  private int offset;

  /** {@code leading} has the symbols that can start a term: see {@link #atSpace}. */
  TermScanner(String text, SymbolTable leading) {
    this.leading = leading;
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

  boolean atName() {
    return Characters.endOfName(text, offset) > offset;
  }

  boolean atNumber() {
    return at('{') || isDigit(at('-') ? offset + 1 : offset);
  }

  /** Reads 7, -7 or {-7}. */
  Numeral number() {
    int start = offset;
    boolean braced = skip('{');
    boolean negative = skip('-');
    if (!isDigit(offset)) {
      throw expected("a number");
    }
    int first = offset;
    while (isDigit(offset)) {
      offset++;
    }
    Whole magnitude = Whole.parse(text, first, offset);
    advance(0);
    if (braced) {
      expect('}');
    }
    return new Numeral(negative ? magnitude.negate() : magnitude, start, offset);
  }

  /** Reads a string, in which typeset signs stay as they are. */
  String string() {
    if (!at('"')) {
      throw expected("a string in quotes");
    }
    Quotation quotation = Quotation.read(written, offset);
    advance(quotation.end() - offset);
    return quotation.value();
  }

  String quote(int start, int end) {
    return Characters.quote(text.substring(start, end).strip());
  }

  String quoteToken() {
    int end = Characters.endOfName(text, offset);
    while (isDigit(end)) {
      end++;
    }
    return Characters.quote(
        written.substring(offset, Math.max(end, text.offsetByCodePoints(offset, 1))));
  }

  /** A suggestion for the unknown name at this position. */
  String suggest(SymbolTable table) {
    return Suggestion.of(
        text.substring(offset, Characters.endOfName(text, offset)), table.symbols());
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
        && (written.charAt(offset) <= ' ' || leading.at(written, offset).isEmpty());
  }
}
