package org.ddrs.generator.internal.front.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.antlr.v4.runtime.ParserRuleContext;
import org.ddrs.generator.internal.front.read.SpecFile.Formal;
import org.ddrs.generator.internal.front.read.SpecFile.OperatorLine;
import org.ddrs.generator.internal.front.read.SpecFile.Order;
import org.ddrs.generator.internal.front.read.antlr.DdrsParser;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.OperatorKind;

/** Turns the parse tree of an {@code op}, {@code fun} or {@code extern} line into its record. */
final class OperatorLines {
  private final TreeBuilder trees;
  private final String comment;

  OperatorLines(Line line) {
    this.trees = new TreeBuilder(line);
    this.comment = line.comment();
  }

  OperatorLine extern(DdrsParser.ExternContext extern) {
    String name = trees.javaName(extern.javaName(), "a static method", 3);
    int dot = name.lastIndexOf('.');
    return new OperatorLine(
        new OperatorKind.Extern(
            name.substring(0, dot), name.substring(dot + 1), trees.span(extern.javaName())),
        extern.PRIVATE() != null,
        false,
        trees.name(extern.head().name()),
        formals(extern.head()),
        trees.sort(extern.head().sort),
        List.of(),
        Optional.empty(),
        meaning(extern.meaning()),
        List.of(),
        comment);
  }

  OperatorLine operator(DdrsParser.OperatorContext operator) {
    OperatorKind function =
        operator.PARTIAL() == null ? OperatorKind.Ruled.FUN : OperatorKind.Ruled.PARTIAL_FUN;
    List<Formal> formals = formals(operator.head());
    List<Item.Token> written = new ArrayList<>();
    List<Span> laws = new ArrayList<>();
    attribute(operator, DdrsParser.WrittenContext.class, "notation");
    boolean followsNotation = false;
    for (DdrsParser.AttributeContext attribute : operator.attribute()) {
      if (attribute instanceof DdrsParser.WrittenContext notation) {
        notation.formItem().forEach(item -> written.add(trees.token(item)));
        followsNotation = true;
      } else if (!(attribute instanceof DdrsParser.LawContext)) {
        followsNotation = false;
      } else if (followsNotation && endsNotation(trees.span(attribute).text(), formals, written)) {
        written.add(trees.token(attribute));
      } else {
        laws.add(trees.span(attribute));
        followsNotation = false;
      }
    }
    return new OperatorLine(
        operator.OP() == null ? function : OperatorKind.Ruled.OP,
        operator.PRIVATE() != null,
        operator.MEMO() != null,
        trees.name(operator.head().name()),
        formals,
        trees.sort(operator.head().sort),
        List.copyOf(written),
        attribute(operator, DdrsParser.OrderContext.class, "precedence")
            .map(order -> new Order(trees.span(order.getChild(0)), trees.span(order.NUMBER()))),
        meaning(
            operator.getRuleContexts(DdrsParser.MeansContext.class).stream()
                .map(DdrsParser.MeansContext::meaning)
                .toList()),
        List.copyOf(laws),
        comment);
  }

  private Optional<MeaningClause> meaning(List<DdrsParser.MeaningContext> clauses) {
    if (clauses.size() > 1) {
      long promises = clauses.stream().limit(2).filter(each -> each.ENSURES() != null).count();
      String message =
          promises == 0
              ? "an operator has only one meaning"
              : promises == 1
                  ? "a declaration has 'means' or 'ensures', and never both"
                  : "a declaration has only one 'ensures'; join the conditions with '&&'";
      throw new Fault(trees.span(clauses.get(1)), message);
    }
    return clauses.stream().findFirst().map(this::meaning);
  }

  private MeaningClause meaning(DdrsParser.MeaningContext clause) {
    if (clause.arithmetic() != null) {
      return new MeaningClause.Plain(trees.formula(clause.arithmetic()));
    }
    Phrase phrase = trees.phrase(clause.bracketed());
    return clause.ENSURES() == null
        ? new MeaningClause.Braced(phrase)
        : new MeaningClause.Ensures(trees.span(clause.ENSURES()), phrase);
  }

  /** No word is reserved: a notation may end in that of a law, as its symbol or as a parameter. */
  private static boolean endsNotation(String word, List<Formal> formals, List<Item.Token> written) {
    Predicate<Item.Token> isOperand =
        token ->
            token.isNumber()
                || formals.stream().anyMatch(formal -> formal.name().text().equals(token.text()));
    boolean isParameter = formals.stream().anyMatch(formal -> formal.name().text().equals(word));
    Item.Token last = written.get(written.size() - 1);
    boolean isComplete = last.text().equals(")") || (written.size() > 2 && isOperand.test(last));
    return !isComplete && (formals.size() < 2 || isParameter);
  }

  private List<Formal> formals(DdrsParser.HeadContext head) {
    return head.parameter().stream().map(this::formal).toList();
  }

  private <T extends ParserRuleContext> Optional<T> attribute(
      DdrsParser.OperatorContext operator, Class<T> kind, String what) {
    List<T> found = operator.getRuleContexts(kind);
    if (found.size() > 1) {
      throw new Fault(trees.span(found.get(1)), "an operator has only one " + what);
    }
    return found.stream().findFirst();
  }

  private Formal formal(DdrsParser.ParameterContext parameter) {
    return new Formal(
        trees.name(parameter.name()),
        Optional.ofNullable(parameter.sort).map(trees::sort),
        Optional.ofNullable(parameter.range()).map(trees::bounds));
  }
}
