package org.ddrs.generator.internal.front.read;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.model.source.Span;

/**
 * The syntax tree of one file, without the lines that had a syntax error.
 *
 * @param unreadable the tokens of the declarations among those lines; an unknown name that is one
 *     of them is not reported again
 */
public record SpecFile(
    Header header,
    List<Binding> params,
    List<SortLine> sorts,
    List<VariableLine> variables,
    List<OperatorLine> operators,
    List<ProductionLine> productions,
    List<SchemeLine> schemes,
    Set<String> unreadable,
    List<StrayComment> strayComments) {
  /** Whether a notation has a quotation mark, which then cannot start a string. */
  public boolean hasQuoteAsSign() {
    return operators.stream()
        .flatMap(operator -> operator.written().stream())
        .anyMatch(token -> token.text().equals("\""));
  }

  /** {@code spec Name extends Parent with radix = 16}. Names are spans throughout. */
  public record Header(Span name, Optional<Span> parent, List<Binding> settings, String comment) {}

  /** {@code radix = 10}. */
  public record Binding(Span name, Formula value) {}

  /** One of the sorts of a {@code sort} line. */
  public record SortLine(Span name, String comment) {}

  /** {@code var x, y: Num}. */
  public record VariableLine(List<Span> names, Span sort) {}

  /** An {@code op} line; {@code written} has the tokens of the notation, if there is one. */
  public record OperatorLine(
      Span name,
      List<Formal> formals,
      Span sort,
      List<Item.Token> written,
      Optional<Order> order,
      Optional<Formula> meaning,
      String comment) {}

  /** A parameter, which has either a sort or a range. */
  public record Formal(Span name, Optional<Span> sort, Optional<Bounds> range) {}

  /** {@code left 6}. */
  public record Order(Span side, Span level) {}

  /** {@code 0..9}. */
  public record Bounds(Formula low, Formula high) {
    public Span span() {
      return low.span().to(high.span());
    }
  }

  /** {@code i in 0..9}; {@code i, j in 0..9} is two of these. */
  public record Loop(Span name, Bounds range) {}

  /** One alternative of a nonterminal. */
  public record ProductionLine(Span nonterminal, Phrase body, List<Loop> loops) {}

  /** A rule or rule scheme. The span of a tag includes its brackets. */
  public record SchemeLine(
      Optional<Span> tag,
      Phrase left,
      Phrase right,
      List<ConditionLine> conditions,
      List<Loop> loops,
      String text,
      String comment,
      Span span) {}

  /** {@code a == b} or {@code a != b}. */
  public record ConditionLine(Phrase left, Phrase right, boolean equal) {}
}
