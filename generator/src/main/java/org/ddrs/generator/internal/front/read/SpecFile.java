package org.ddrs.generator.internal.front.read;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Domain;
import org.ddrs.generator.internal.model.spec.OperatorKind;
import org.ddrs.generator.internal.model.spec.Sort;

/**
 * The syntax tree of one file, without the lines that had a syntax error.
 *
 * @param unreadable the tokens of the declarations among those lines; an unknown name that is one
 *     of them is not reported again
 */
public record SpecFile(
    Header header,
    List<Span> uses,
    List<Span> assumptions,
    List<Binding> params,
    List<SortLine> sorts,
    List<VariableLine> variables,
    List<OperatorLine> operators,
    List<ProductionLine> productions,
    List<SchemeLine> schemes,
    List<TestLine> tests,
    Set<String> unreadable,
    List<StrayComment> strayComments) {
  /** Whether a notation has this token. A quote that it has cannot start a literal. */
  boolean hasSign(String sign) {
    return signs().map(Span::text).anyMatch(sign::equals);
  }

  /** Whether it names a sort of lists, or adopts a type, which may have some. */
  boolean mayHaveLists() {
    return sorts.stream().anyMatch(SortLine::isAdopted)
        || Stream.of(
                variables.stream().map(VariableLine::sort),
                operators.stream().map(OperatorLine::sort),
                operators.stream()
                    .flatMap(line -> line.formals().stream())
                    .flatMap(formal -> formal.sort().stream()))
            .flatMap(names -> names)
            .anyMatch(name -> name.text().endsWith(">"));
  }

  private Stream<Span> signs() {
    return operators.stream().flatMap(line -> line.written().stream()).map(Item.Token::span);
  }

  /** All that it declares for use in terms, and every token of its notations. */
  Stream<String> names() {
    return Stream.of(
            params.stream().map(Binding::name),
            variables.stream().flatMap(line -> line.names().stream()),
            operators.stream().map(OperatorLine::name),
            signs(),
            productions.stream().map(ProductionLine::nonterminal),
            productions.stream().flatMap(line -> line.loops().stream()).map(Loop::name),
            schemes.stream().flatMap(line -> line.loops().stream()).map(Loop::name))
        .flatMap(names -> names)
        .map(Span::text);
  }

  /** {@code spec Name extends Parent with radix = 16}. Names are spans throughout. */
  public record Header(Span name, Optional<Span> parent, List<Binding> settings, String comment) {}

  /** {@code radix = 10}. */
  public record Binding(Span name, Formula value) {}

  /**
   * One of the sorts of a {@code sort} line; or a {@code type} line. The latter has a class, as has
   * a sort that is adopted from one.
   */
  public record SortLine(
      Span name,
      Optional<Sort.JavaClass> javaClass,
      boolean isAdopted,
      Optional<Domain> means,
      String comment) {}

  /** {@code var x, y: Num}. */
  public record VariableLine(List<Span> names, Span sort) {}

  /**
   * An {@code op}, {@code fun} or {@code extern} line; {@code written} has the tokens of the
   * notation, if there is one.
   */
  public record OperatorLine(
      OperatorKind kind,
      boolean isPrivate,
      boolean isMemo,
      Span name,
      List<Formal> formals,
      Span sort,
      List<Item.Token> written,
      Optional<Order> order,
      Optional<MeaningClause> meaning,
      List<Span> laws,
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

  /** {@code f in min, max}; {@code f, g in min, max} is two of these. */
  public record OperatorLoop(Span name, List<Span> operators) {}

  /** One alternative of a nonterminal. */
  public record ProductionLine(Span nonterminal, Phrase body, List<Loop> loops) {}

  /** A rule or rule scheme. The span of a tag includes its brackets. */
  public record SchemeLine(
      Optional<Span> tag,
      Phrase left,
      Phrase right,
      List<ConditionLine> conditions,
      List<Loop> loops,
      List<OperatorLoop> operatorLoops,
      boolean isOrdered,
      String text,
      String comment,
      Span span) {}

  /** One condition, with its one or two phrases from left to right. */
  public record ConditionLine(Relation relation, List<Phrase> sides) {}

  /** What stands between the sides of a condition. */
  public enum Relation {
    EQUAL,
    UNEQUAL,
    /** The {@code =} after {@code where}. */
    DEFINES,
    /** There is one side: a guard, or a phrase with {@code is} in it. */
    NONE
  }

  /** {@code term ==> normal form}. */
  public record TestLine(Phrase term, Phrase expected, String text, Span span) {}
}
