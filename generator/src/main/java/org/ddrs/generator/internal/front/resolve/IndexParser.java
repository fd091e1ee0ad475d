package org.ddrs.generator.internal.front.resolve;

import java.util.List;
import java.util.stream.Stream;
import org.ddrs.generator.internal.front.read.Formula;
import org.ddrs.generator.internal.front.read.Item;
import org.ddrs.generator.internal.front.read.Phrase;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Template;

/** Parses the indices that need no braces, such as {@code 7}, {@code i'} and {@code (j')^*}. */
final class IndexParser {
  /** The typeset star and asterisk, which lose their raised position when pasted from a PDF. */
  private static final String STARS = "⋆∗";

  private final Context context;
  private final ArithmeticResolver arithmetic;
  private final ComputationParser computations;

  IndexParser(Context context, TermParser terms) {
    this.context = context;
    this.arithmetic = new ArithmeticResolver(context.scope(), context.indices());
    this.computations = new ComputationParser(context, terms, this);
  }

  /** Whether a term that starts with this item is an index, or a computation in braces. */
  boolean starts(Item item) {
    return item.match(
        token -> token.isNumber() || arithmetic.knows(token.text()),
        group -> group.phrases().size() == 1 && isIndex(group.phrases().get(0).items()),
        braces -> true,
        choice -> false,
        list -> false);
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

  /** A draft in a place that takes an index. */
  static Template.Index index(Draft draft) {
    if (Typing.isFaulty(draft) && draft.asNumber().isEmpty()) {
      throw Fault.consequence();
    }
    return draft
        .asNumber()
        .orElseThrow(
            () ->
                new Fault(
                    draft.span(),
                    "expected an index, which is arithmetic on numbers, params and the variables of a 'for'"))
        .index();
  }

  Draft whole(Phrase phrase) {
    Cursor cursor = new Cursor(phrase);
    Draft index = next(cursor);
    if (!cursor.atEnd()) {
      throw new Fault(phrase.span(), "expected an index; arithmetic on indices goes in braces");
    }
    return index;
  }

  /** Only braces can give something else than a {@link NumberDraft}. */
  Draft next(Cursor cursor) {
    Span start = cursor.peek("an index").span();
    Item item = cursor.take();
    if (item instanceof Item.Token token && token.text().equals("-")) {
      Draft operand = next(cursor);
      return negation(operand, start.to(cursor.last()));
    }
    Draft index =
        item.match(
            this::atom,
            this::atom,
            braces -> computations.parse(braces.phrase()),
            choice -> {
              throw new Fault(choice.span(), "expected an index");
            },
            list -> {
              throw new Fault(list.span(), "expected an index");
            });
    while (index instanceof NumberDraft
        && (cursor.touches("'")
            || cursor.touches("^*")
            || (cursor.touches("*") && isStar(cursor.last())))) {
      boolean isPrime = cursor.touches("'");
      if (cursor.touches("^")) {
        cursor.take();
      }
      Span span = start.to(cursor.take().span());
      index = isPrime ? successor(index, span) : complement(index, span);
    }
    return index;
  }

  private static boolean isStar(Span before) {
    return STARS.indexOf(before.file().text().charAt(before.end())) >= 0;
  }

  NumberDraft apply(Arithmetic.Operation operation, Draft left, Draft right, Span span) {
    Arithmetic value =
        ArithmeticResolver.fold(operation, index(left).value(), index(right).value(), span);
    return new NumberDraft(value, span, context);
  }

  NumberDraft negation(Draft index, Span span) {
    return apply(
        Arithmetic.Operation.SUBTRACT, number(new Arithmetic.Literal(0), span), index, span);
  }

  NumberDraft successor(Draft index, Span span) {
    return apply(Arithmetic.Operation.ADD, index, number(new Arithmetic.Literal(1), span), span);
  }

  NumberDraft complement(Draft index, Span span) {
    return apply(Arithmetic.Operation.SUBTRACT, number(arithmetic.radix(span), span), index, span);
  }

  private NumberDraft number(Arithmetic value, Span span) {
    return new NumberDraft(value, span, context);
  }

  private Draft atom(Item.Group group) {
    if (group.phrases().size() != 1) {
      throw new Fault(group.span(), "expected an index");
    }
    return whole(group.phrases().get(0));
  }

  Draft atom(Item.Token token) {
    if (token.isNumber() || arithmetic.knows(token.text())) {
      Formula.Kind kind = token.isNumber() ? Formula.Kind.NUMBER : Formula.Kind.NAME;
      return number(arithmetic.resolve(new Formula(kind, token.span())), token.span());
    }
    if (context.isWildcard(token.text())) {
      return number(new Arithmetic.Name(Bindings.WILDCARD), token.span());
    }
    String unknown = "unknown index '" + token.text() + "'; give it a range with 'for'";
    throw token.isName()
        ? context.scope().unknown(token.span(), unknown, names())
        : new Fault(token.span(), "expected an index");
  }
}
