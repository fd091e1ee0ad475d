package org.ddrs.generator.internal.front.read;

import java.util.List;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.runtime.Characters;

/** A part of a phrase. */
public sealed interface Item {
  Span span();

  /** A name, a number, a string, or a mark that is all or part of a symbol. */
  record Token(Span span) implements Item {
    public String text() {
      return span.text();
    }

    public boolean isName() {
      return Characters.startsName(text().codePointAt(0));
    }

    public boolean isString() {
      return text().length() > 1 && text().startsWith("\"");
    }

    public boolean isNumber() {
      // What a symbol leaves of a name, as :d does of :d0a, can start with a digit too.
      return text().chars().allMatch(Character::isDigit);
    }
  }

  /** Round brackets around phrases that commas separate. */
  record Group(List<Phrase> phrases, Span span) implements Item {}

  /** Braces around arithmetic. */
  record Braces(Formula formula, Span span) implements Item {}
}
