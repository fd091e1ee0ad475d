package org.ddrs.generator.internal.front.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.ddrs.generator.internal.front.read.SpecFile.Binding;
import org.ddrs.generator.internal.front.read.SpecFile.Bounds;
import org.ddrs.generator.internal.front.read.SpecFile.ConditionLine;
import org.ddrs.generator.internal.front.read.SpecFile.Formal;
import org.ddrs.generator.internal.front.read.SpecFile.Header;
import org.ddrs.generator.internal.front.read.SpecFile.Loop;
import org.ddrs.generator.internal.front.read.SpecFile.OperatorLine;
import org.ddrs.generator.internal.front.read.SpecFile.Order;
import org.ddrs.generator.internal.front.read.SpecFile.ProductionLine;
import org.ddrs.generator.internal.front.read.SpecFile.SchemeLine;
import org.ddrs.generator.internal.front.read.SpecFile.SortLine;
import org.ddrs.generator.internal.front.read.SpecFile.VariableLine;
import org.ddrs.generator.internal.front.read.antlr.DdrsParser;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.source.Span;
import org.jspecify.annotations.Nullable;

/** Turns the parse tree of one line into the records of a {@link SpecFile}. */
final class TreeBuilder {
  private static final Map<Class<?>, Formula.Kind> FORMULAS =
      Map.of(
          DdrsParser.LiteralContext.class, Formula.Kind.NUMBER,
          DdrsParser.ReferenceContext.class, Formula.Kind.NAME,
          DdrsParser.NegationContext.class, Formula.Kind.NEGATION,
          DdrsParser.SuccessorContext.class, Formula.Kind.SUCCESSOR,
          DdrsParser.ComplementContext.class, Formula.Kind.COMPLEMENT);
  private static final Map<String, Formula.Kind> OPERATIONS =
      Map.of(
          "+", Formula.Kind.SUM,
          "-", Formula.Kind.DIFFERENCE,
          "*", Formula.Kind.PRODUCT,
          "/", Formula.Kind.QUOTIENT,
          "%", Formula.Kind.REMAINDER,
          "^", Formula.Kind.POWER);

  private final Line line;

  TreeBuilder(Line line) {
    this.line = line;
  }

  Header header(DdrsParser.HeaderContext header) {
    return new Header(
        name(header.name(0)),
        Optional.ofNullable(header.parent).map(this::name),
        header.binding().stream().map(this::binding).toList(),
        line.comment());
  }

  Binding binding(DdrsParser.BindingContext binding) {
    return new Binding(name(binding.name()), formula(binding.arithmetic()));
  }

  List<SortLine> sorts(DdrsParser.SortsContext sorts) {
    return sorts.name().stream().map(name -> new SortLine(name(name), line.comment())).toList();
  }

  VariableLine variables(DdrsParser.VariablesContext variables) {
    return new VariableLine(
        variables.names.stream().map(this::name).toList(), name(variables.sort));
  }

  OperatorLine operator(DdrsParser.OperatorContext operator) {
    return new OperatorLine(
        name(operator.name(0)),
        operator.parameter().stream().map(this::formal).toList(),
        name(operator.sort),
        attribute(operator, DdrsParser.WrittenContext.class, "notation").stream()
            .flatMap(written -> written.formItem().stream())
            .map(this::token)
            .toList(),
        attribute(operator, DdrsParser.OrderContext.class, "precedence")
            .map(order -> new Order(span(order.getChild(0)), span(order.NUMBER()))),
        attribute(operator, DdrsParser.MeansContext.class, "meaning")
            .map(means -> formula(means.arithmetic())),
        line.comment());
  }

  private <T extends ParserRuleContext> Optional<T> attribute(
      DdrsParser.OperatorContext operator, Class<T> kind, String what) {
    List<T> found = operator.getRuleContexts(kind);
    if (found.size() > 1) {
      throw new Fault(span(found.get(1)), "an operator has only one " + what);
    }
    return found.stream().findFirst();
  }

  private Formal formal(DdrsParser.ParameterContext parameter) {
    return new Formal(
        name(parameter.name(0)),
        Optional.ofNullable(parameter.sort).map(this::name),
        Optional.ofNullable(parameter.range()).map(this::bounds));
  }

  List<ProductionLine> productions(DdrsParser.ProductionContext production) {
    Span nonterminal = name(production.name());
    return production.alternative().stream()
        .map(body -> new ProductionLine(nonterminal, phrase(body), loops(body.loops())))
        .toList();
  }

  SchemeLine scheme(DdrsParser.SchemeContext scheme) {
    return new SchemeLine(
        Optional.ofNullable(scheme.TAG()).map(this::span),
        phrase(scheme.left),
        phrase(scheme.right),
        scheme.conditions().stream()
            .flatMap(conditions -> conditions.condition().stream())
            .map(this::condition)
            .toList(),
        loops(scheme.loops()),
        line.text(),
        line.comment(),
        line.span());
  }

  private ConditionLine condition(DdrsParser.ConditionContext condition) {
    boolean equal = condition.relation.getText().equals("==");
    return new ConditionLine(phrase(condition.left), phrase(condition.right), equal);
  }

  private List<Loop> loops(DdrsParser.@Nullable LoopsContext loops) {
    return Stream.ofNullable(loops)
        .flatMap(all -> all.loop().stream())
        .flatMap(loop -> loop.name().stream().map(n -> new Loop(name(n), bounds(loop.range()))))
        .toList();
  }

  private Bounds bounds(DdrsParser.RangeContext range) {
    return new Bounds(formula(range.low), formula(range.high));
  }

  private Phrase phrase(ParserRuleContext phrase) {
    List<Item> items = new ArrayList<>();
    for (ParseTree child : phrase.children) {
      if (child instanceof DdrsParser.GroupItemContext group) {
        items.add(
            new Item.Group(group.bracketed().stream().map(this::phrase).toList(), span(group)));
      } else if (child instanceof DdrsParser.BracesItemContext braces) {
        items.add(new Item.Braces(formula(braces.arithmetic()), span(braces)));
      } else if (!(child instanceof DdrsParser.LoopsContext)) {
        items.add(token(child));
      }
    }
    return new Phrase(List.copyOf(items));
  }

  private Formula formula(DdrsParser.ArithmeticContext tree) {
    if (tree instanceof DdrsParser.NestedContext nested) {
      return formula(nested.arithmetic());
    }
    Formula.Kind kind =
        tree instanceof DdrsParser.BinaryContext binary
            ? OPERATIONS.get(binary.operation.getText())
            : FORMULAS.get(tree.getClass());
    List<Formula> operands = new ArrayList<>();
    tree.getRuleContexts(DdrsParser.ArithmeticContext.class)
        .forEach(each -> operands.add(formula(each)));
    return new Formula(requireNonNull(kind), List.copyOf(operands), span(tree));
  }

  /** Converts a parse tree that consists of one token. */
  private Item.Token token(ParseTree tree) {
    Token token =
        tree instanceof TerminalNode terminal
            ? terminal.getSymbol()
            : ((ParserRuleContext) tree).start;
    return new Item.Token(span(tree), Tokens.isName(token));
  }

  private Span name(DdrsParser.NameContext name) {
    Span span = span(name);
    long length = span.text().codePoints().count();
    Limits.check(length, Limits.NAME_LENGTH, span, "this name has more than %s characters");
    return span;
  }

  private Span span(ParseTree tree) {
    if (tree instanceof TerminalNode terminal) {
      return Tokens.span(line.file(), terminal.getSymbol());
    }
    ParserRuleContext rule = (ParserRuleContext) tree;
    return Tokens.span(line.file(), rule.start).to(Tokens.span(line.file(), rule.stop));
  }
}
