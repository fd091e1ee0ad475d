package org.ddrs.generator.internal.front.resolve;

import java.util.Comparator;
import java.util.List;
import org.ddrs.generator.internal.front.read.Item;
import org.ddrs.generator.internal.front.read.Phrase;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.ListOperator;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Template;

/** A list in square brackets, whose sort is that of its place. */
final class ListDraft implements Draft {
  private record Part(Draft draft, boolean isSegment) {}

  private final List<Part> parts;
  private final Span span;
  private final Typing typing;
  private final List<Sort> sorts;

  ListDraft(Item.Elements list, TermParser parser, Context context) {
    this.parts = list.phrases().stream().map(phrase -> part(phrase, parser)).toList();
    this.span = list.span();
    this.typing = new Typing(context);
    List<Sort> all = context.signature().sorts().stream().filter(Sort::isList).toList();
    if (all.isEmpty()) {
      throw new Fault(span, "nothing in this spec has a sort of lists, such as List<Expr>");
    }
    List<Sort> viable =
        all.stream()
            .filter(sort -> count(sort, Typing.Fit.NONE) == 0)
            .sorted(Comparator.comparingLong(sort -> count(sort, Typing.Fit.CONVERTED)))
            .toList();
    this.sorts = viable.isEmpty() ? all : viable;
  }

  private static Part part(Phrase phrase, TermParser parser) {
    List<Item> items = phrase.items();
    int dots = items.size() - 2;
    if (dots < 0 || !items.get(dots).span().to(items.get(dots + 1).span()).text().equals("...")) {
      return new Part(parser.parse(phrase), false);
    }
    if (dots == 0) {
      throw new Fault(phrase.span(), "'...' follows a list; for any elements, write '_...'");
    }
    return new Part(parser.parse(new Phrase(items.subList(0, dots))), true);
  }

  private long count(Sort list, Typing.Fit fit) {
    return parts.stream().filter(part -> typing.fit(part.draft, wanted(part, list)) == fit).count();
  }

  private static Sort wanted(Part part, Sort list) {
    return part.isSegment ? list : list.element().orElseThrow();
  }

  @Override
  public Span span() {
    return span;
  }

  @Override
  public List<Sort> sorts() {
    return sorts;
  }

  @Override
  public Template at(Sort wanted) {
    Sort sort = wanted.isList() ? wanted : sorts.get(0);
    Template list = new Template.Application(ListOperator.EMPTY.on(sort), List.of(), span);
    for (int i = parts.size() - 1; i >= 0; i--) {
      Part part = parts.get(i);
      Template item = typing.as(part.draft, wanted(part, sort));
      ListOperator operator = part.isSegment ? ListOperator.CONCATENATE : ListOperator.PREPEND;
      list =
          part.isSegment && i == parts.size() - 1
              ? item
              : new Template.Application(operator.on(sort), List.of(item, list), span);
    }
    return list;
  }
}
