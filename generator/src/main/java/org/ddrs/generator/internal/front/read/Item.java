package org.ddrs.generator.internal.front.read;

import java.util.List;
import java.util.function.Function;
import org.ddrs.generator.internal.model.source.Span;

/** One element of a {@link Phrase}: a token, or something in brackets. */
public sealed interface Item {
  Span span();

  /** Applies the function for this kind. A new kind is then a compile error in each caller. */
  <R> R match(
      Function<Token, R> token,
      Function<Group, R> group,
      Function<Braces, R> braces,
      Function<Choice, R> choice,
      Function<Elements, R> list);

  /**
   * A name, a number, a string, a character, or punctuation that is all or part of an operator's
   * symbol.
   */
  record Token(Span span, boolean isName) implements Item {
    @Override
    public <R> R match(
        Function<Token, R> token,
        Function<Group, R> group,
        Function<Braces, R> braces,
        Function<Choice, R> choice,
        Function<Elements, R> list) {
      return token.apply(this);
    }

    public String text() {
      return span.text();
    }

    /**
     * The rest of this token from an offset: the {@code 0} of {@code d0}, after the symbol {@code
     * :d}.
     */
    public Token from(int start) {
      Span rest = new Span(span.file(), start, span.end());
      return new Token(rest, isName && Alphabet.isName(rest.text()));
    }

    public boolean isString() {
      return text().length() > 1 && text().startsWith("\"");
    }

    public boolean isCharacter() {
      return text().length() > 1 && text().startsWith("'");
    }

    public boolean isNumber() {
      // The rest of a token can start with a digit and be no number, as in :d0a.
      return text().chars().allMatch(c -> c >= '0' && c <= '9');
    }
  }

  /** Round brackets around phrases that commas separate. */
  record Group(List<Phrase> phrases, Span span) implements Item {
    @Override
    public <R> R match(
        Function<Token, R> token,
        Function<Group, R> group,
        Function<Braces, R> braces,
        Function<Choice, R> choice,
        Function<Elements, R> list) {
      return group.apply(this);
    }
  }

  /** Square brackets around phrases that commas separate. */
  record Elements(List<Phrase> phrases, Span span) implements Item {
    @Override
    public <R> R match(
        Function<Token, R> token,
        Function<Group, R> group,
        Function<Braces, R> braces,
        Function<Choice, R> choice,
        Function<Elements, R> list) {
      return list.apply(this);
    }
  }

  /** Braces around a computation. */
  record Braces(Phrase phrase, Span span) implements Item {
    @Override
    public <R> R match(
        Function<Token, R> token,
        Function<Group, R> group,
        Function<Braces, R> braces,
        Function<Choice, R> choice,
        Function<Elements, R> list) {
      return braces.apply(this);
    }
  }

  /** {@code if conditions then a else b}, which is the only item of its phrase. */
  record Choice(List<SpecFile.ConditionLine> conditions, Phrase then, Phrase otherwise, Span span)
      implements Item {
    @Override
    public <R> R match(
        Function<Token, R> token,
        Function<Group, R> group,
        Function<Braces, R> braces,
        Function<Choice, R> choice,
        Function<Elements, R> list) {
      return choice.apply(this);
    }
  }
}
