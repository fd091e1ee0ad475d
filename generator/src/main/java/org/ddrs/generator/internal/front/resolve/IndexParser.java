package org.ddrs.generator.internal.front.resolve;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.front.read.Formula;
import org.ddrs.generator.internal.front.read.Item;
import org.ddrs.generator.internal.front.read.Phrase;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Template;

/** Parses the indices that need no braces, such as {@code 7}, {@code i'} and {@code (j')^*}. */
final class IndexParser {
  /** The typeset star and asterisk, which lose their raised position when pasted from a PDF. */
  private static final String STARS = "⋆∗";

  private final Scope scope;
  private final ArithmeticResolver arithmetic;

  IndexParser(Scope scope, List<String> indexVariables) {
    this.scope = scope;
    this.arithmetic = new ArithmeticResolver(scope, Set.copyOf(indexVariables));
  }

  /** Whether a term that starts with this item is an index. */
  boolean starts(Item item) {
    return item.match(
        token -> token.isNumber() || arithmetic.knows(token.text()),
        group -> group.phrases().size() == 1 && isIndex(group.phrases().get(0).items()),
        braces -> true);
  }

  private boolean isIndex(List<Item> items) {
    return items.stream()
            .skip(1)
            .allMatch(item -> item instanceof Item.Token token && "'^*".contains(token.text()))
        && starts(items.get(0));
  }

  Stream<String> names() {
    return arithmetic.names();
  }

  Template.Index next(Cursor cursor) {
    return resolve(formula(cursor));
  }

  Template.Index whole(Phrase phrase) {
    return resolve(formula(phrase));
  }

  private Template.Index resolve(Formula formula) {
    return new Template.Index(arithmetic.resolve(formula), formula.span());
  }

  private Formula formula(Phrase phrase) {
    Cursor cursor = new Cursor(phrase);
    Formula formula = formula(cursor);
    if (!cursor.atEnd()) {
      throw new Fault(phrase.span(), "expected an index; arithmetic on indices goes in braces");
    }
    return formula;
  }

  private Formula formula(Cursor cursor) {
    Span start = cursor.peek("an index").span();
    Item item = cursor.take();
    if (item instanceof Item.Token token && token.text().equals("-")) {
      Formula operand = formula(cursor);
      return new Formula(Formula.Kind.NEGATION, start.to(cursor.last()), operand);
    }
    Formula formula = item.match(this::atom, this::atom, Item.Braces::formula);
    while (cursor.touches("'")
        || cursor.touches("^*")
        || (cursor.touches("*") && isStar(cursor.last()))) {
      Formula.Kind kind = cursor.touches("'") ? Formula.Kind.SUCCESSOR : Formula.Kind.COMPLEMENT;
      if (cursor.touches("^")) {
        cursor.take();
      }
      formula = new Formula(kind, start.to(cursor.take().span()), formula);
    }
    return formula;
  }

  private static boolean isStar(Span before) {
    return STARS.indexOf(before.file().text().charAt(before.end())) >= 0;
  }

  private Formula atom(Item.Group group) {
    if (group.phrases().size() != 1) {
      throw new Fault(group.span(), "expected an index");
    }
    return formula(group.phrases().get(0));
  }

  private Formula atom(Item.Token token) {
    if (token.isNumber() || arithmetic.knows(token.text())) {
      return new Formula(token.isNumber() ? Formula.Kind.NUMBER : Formula.Kind.NAME, token.span());
    }
    String unknown = "unknown index '" + token.text() + "'; give it a range with 'for'";
    throw token.isName()
        ? scope.unknown(token.span(), unknown, names())
        : new Fault(token.span(), "expected an index");
  }
}
