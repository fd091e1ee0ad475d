package org.ddrs.generator.internal.front.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.source.SourceFile;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.runtime.Characters;

/** Scans text whose terms are calls, {@code f(a, b)}. It is always at a token, or at the end. */
final class Scanner {
  /** What a name is, what lies between tokens, and the marks that separate arguments. */
  record Lexicon(Pattern name, Pattern space, String commas) {}

  private final SourceFile file;
  private final String text;
  private final int end;
  private final String commas;
  private final Matcher names;
  private final Matcher spaces;
  private int offset;
  private int endOfLast;

  Scanner(Span span, Lexicon lexicon) {
    this.file = span.file();
    this.text = file.plain();
    this.end = span.end();
    this.commas = lexicon.commas();
    this.names = lexicon.name().matcher(text);
    this.spaces = lexicon.space().matcher(text);
    moveTo(span.start());
  }

  /** Moves to an offset, which counts as the end of the last token, and skips white space. */
  void moveTo(int next) {
    endOfLast = next;
    offset = next;
    while (spaces.region(offset, end).lookingAt()) {
      offset = spaces.end();
    }
  }

  int offset() {
    return offset;
  }

  boolean atEnd() {
    return offset == end;
  }

  /** From an earlier offset to the end of the last token. */
  Span since(int start) {
    return new Span(file, start, endOfLast);
  }

  boolean at(String sign) {
    return offset + sign.length() <= end && text.startsWith(sign, offset);
  }

  boolean skip(String sign) {
    boolean found = at(sign);
    if (found) {
      moveTo(offset + sign.length());
    }
    return found;
  }

  void expect(String sign) {
    if (!skip(sign)) {
      throw expected("'" + sign + "'");
    }
  }

  Optional<Span> peekName() {
    return names.region(offset, end).lookingAt()
        ? Optional.of(new Span(file, offset, names.end()))
        : Optional.empty();
  }

  /** Skips this name, but not the front of a longer one. */
  boolean skipName(String name) {
    return peekName().filter(next -> next.text().equals(name)).isPresent() && skip(name);
  }

  Atom name(String what) {
    return take(peekName().orElseThrow(() -> expected(what)));
  }

  Atom take(Span name) {
    moveTo(name.end());
    return new Atom(name);
  }

  Call call() {
    return call(0);
  }

  private Call call(int depth) {
    Atom head = name("a term");
    int bracket = offset;
    List<Call> arguments = new ArrayList<>();
    if (skip("(") && !skip(")")) {
      Limits.checkNesting(depth + 1, Limits.TERM_DEPTH, since(bracket));
      do {
        Limits.checkArguments(arguments.size() + 1, head.span());
        arguments.add(call(depth + 1));
      } while (commas.chars().anyMatch(comma -> skip(Character.toString(comma))));
      if (!skip(")")) {
        throw atEnd()
            ? new Fault(new Span(file, bracket, bracket + 1), "this bracket is never closed")
            : expected("',' or ')'");
      }
    }
    return new Call(head, arguments, since(head.span().start()));
  }

  Fault expected(String what) {
    if (atEnd()) {
      return new Fault(since(endOfLast), "expected " + what + " after this");
    }
    Span found = peekName().orElse(new Span(file, offset, text.offsetByCodePoints(offset, 1)));
    return new Fault(found, "expected " + what + ", but found " + Characters.quote(found.text()));
  }
}
