package org.ddrs.generator.internal.model.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ddrs.runtime.Syntax;

/**
 * The operators that a signature has for each sort of lists. {@code [a, xs..., b]} is the term
 * {@code PREPEND(a, CONCATENATE(xs, PREPEND(b, EMPTY)))}, and {@code [a, xs...]} is {@code
 * PREPEND(a, xs)}.
 */
public enum ListOperator {
  EMPTY("[]"),
  PREPEND("[|]"),
  /**
   * A function with no rules, whose evaluation is no step. In a pattern its first operand is a
   * variable, which matches a segment.
   */
  CONCATENATE("[...]");

  /** One element of a list as it is written, or with {@code ...} a list of them. */
  public record Item(Term term, boolean isSegment) {}

  private final String symbol;

  ListOperator(String symbol) {
    this.symbol = symbol;
  }

  /** The operator for a sort of lists. */
  public Operator on(Sort list) {
    Parameter rest = new Parameter.Operand("rest", list);
    Sort element = list.element().orElseThrow();
    List<Parameter> parameters =
        switch (this) {
          case EMPTY -> List.of();
          case PREPEND -> List.of(new Parameter.Operand("first", element), rest);
          case CONCATENATE -> List.of(new Parameter.Operand("front", list), rest);
        };
    return new Operator(
            symbol + element.name(),
            parameters,
            list,
            Syntax.call(symbol, parameters.size()),
            Optional.empty(),
            "",
            list.span())
        .as(this == CONCATENATE ? OperatorKind.Ruled.FUN : OperatorKind.Ruled.OP, false, false);
  }

  /** Which of these an operator is, if any. */
  public static Optional<ListOperator> of(Operator operator) {
    return operator.sort().isList()
        ? Stream.of(values()).filter(each -> operator.name().startsWith(each.symbol)).findFirst()
        : Optional.empty();
  }

  /** Which of these is at the root of a term, if any. */
  public static Optional<ListOperator> of(Term term) {
    return term instanceof Term.Application root ? of(root.symbol().operator()) : Optional.empty();
  }

  public boolean heads(Term term) {
    return of(term).orElse(null) == this;
  }

  /** The items of a term whose sort is one of lists. Any other root than these is one segment. */
  public static List<Item> items(Term list) {
    List<Item> items = new ArrayList<>();
    Term rest = list;
    for (; PREPEND.heads(rest) || CONCATENATE.heads(rest); rest = rest.operand(1)) {
      items.add(new Item(rest.operand(0), CONCATENATE.heads(rest)));
    }
    if (!EMPTY.heads(rest)) {
      items.add(new Item(rest, true));
    }
    return items;
  }

  /** The list of some elements. */
  public static Term list(Sort sort, List<Term> elements) {
    return prepend(elements, new Symbol(EMPTY.on(sort), List.of()).apply(List.of()));
  }

  /** Some elements, and then a list. */
  public static Term prepend(List<Term> elements, Term rest) {
    Symbol prepend = new Symbol(PREPEND.on(rest.sort()), List.of());
    Term list = rest;
    for (int i = elements.size() - 1; i >= 0; i--) {
      list = prepend.apply(List.of(elements.get(i), list));
    }
    return list;
  }

  /** One list and then another. Only a segment of the first that is not known stays a call. */
  public static Term concatenate(Term front, Term rest) {
    List<Item> items = items(front);
    Symbol concatenate = new Symbol(CONCATENATE.on(rest.sort()), List.of());
    Symbol prepend = new Symbol(PREPEND.on(rest.sort()), List.of());
    Term list = rest;
    for (int i = items.size() - 1; i >= 0; i--) {
      Item item = items.get(i);
      list =
          item.isSegment && EMPTY.heads(list)
              ? item.term
              : (item.isSegment ? concatenate : prepend).apply(List.of(item.term, list));
    }
    return list;
  }
}
