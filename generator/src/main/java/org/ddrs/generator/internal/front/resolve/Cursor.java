package org.ddrs.generator.internal.front.resolve;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.front.read.Item;
import org.ddrs.generator.internal.front.read.Phrase;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.runtime.Characters;
import org.ddrs.runtime.Spelling;
import org.ddrs.runtime.SymbolTable;

/**
 * A position in a phrase. A symbol may span several tokens, or end inside one as in {@code :d0}.
 */
final class Cursor {
  private final Deque<Item> items;

  /** What was consumed last. At first it is the empty span at the start of the phrase. */
  private Span last;

  Cursor(Phrase phrase) {
    this.items = new ArrayDeque<>(phrase.items());
    this.last = phrase.span().file().at(phrase.span().start());
  }

  boolean atEnd() {
    return items.isEmpty();
  }

  Span last() {
    return last;
  }

  /**
   * The next item. At the end of the phrase, throws a fault that names what was {@code expected}.
   */
  Item peek(String expected) {
    if (atEnd()) {
      throw new Fault(last, "expected " + expected + " after " + Characters.quote(last.text()));
    }
    return items.getFirst();
  }

  Item take() {
    Item item = items.removeFirst();
    last = item.span();
    return item;
  }

  /** Whether this text comes next, with no space before it. */
  boolean touches(String text) {
    return !atEnd() && last.file().plain().startsWith(text, last.end());
  }

  /** Whether this sign comes next, as whole tokens. */
  boolean isAt(String sign) {
    return items.peekFirst() instanceof Item.Token token
        && last.file().plain().startsWith(sign, token.span().start())
        && endsToken(token.span().start() + sign.length());
  }

  /** Whether these tokens come next, with or without space between them. */
  boolean startsWith(String... tokens) {
    return items.stream()
        .limit(tokens.length)
        .map(item -> item instanceof Item.Token token ? token.text() : "")
        .toList()
        .equals(List.of(tokens));
  }

  /** Whether a bracket touches the next item. */
  boolean isAtCall() {
    return last.file().plain().startsWith("(", items.getFirst().span().end());
  }

  /** Whether one of the coming items ends at this offset. */
  boolean endsToken(int offset) {
    for (Item item : items) {
      if (item.span().end() >= offset) {
        return item.span().end() == offset;
      }
    }
    return false;
  }

  /** Takes a sign that {@link #isAt} has found. */
  Span takeSign(String sign) {
    return takeUpTo(items.getFirst().span().start() + sign.length());
  }

  /** The item after the next one. */
  Optional<Item> second() {
    return items.stream().skip(1).findFirst();
  }

  Optional<Item.Group> takeGroup() {
    return items.peekFirst() instanceof Item.Group
        ? Optional.of((Item.Group) take())
        : Optional.empty();
  }

  /** The symbol that comes next. It cannot be a prefix of a name: {@code succ} is not {@code s}. */
  Optional<Spelling> peekSymbol(SymbolTable table) {
    if (!(items.peekFirst() instanceof Item.Token token)) {
      return Optional.empty();
    }
    Span span = token.span();
    int least = token.isName() ? span.end() - span.start() : 0;
    return table
        .at(span.file().text(), span.file().plain(), span.start())
        .filter(spelling -> spelling.notation().symbol().length() >= least);
  }

  /** Takes the symbol that was peeked. Of {@code :d0} it leaves the 0. */
  Span takeSymbol(Spelling spelling) {
    return takeSign(spelling.notation().symbol());
  }

  Span takeUpTo(int end) {
    Span first = items.getFirst().span();
    while (!atEnd() && items.getFirst().span().start() < end) {
      if (take() instanceof Item.Token token && token.span().end() > end) {
        items.addFirst(token.from(end));
      }
    }
    last = new Span(first.file(), first.start(), end);
    return last;
  }

  /**
   * For a message: the run of adjacent signs here, with any name that ends it, as in {@code :foo}.
   */
  Span peekSign() {
    Span sign = items.getFirst().span();
    for (Item item : items) {
      if (!(item instanceof Item.Token token)
          || token.isNumber()
          || token.span().start() > sign.end()) {
        break;
      }
      sign = sign.to(token.span());
      if (token.isName()) {
        break;
      }
    }
    return sign;
  }
}
