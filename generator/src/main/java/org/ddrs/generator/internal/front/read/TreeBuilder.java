package org.ddrs.generator.internal.front.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.ddrs.generator.internal.front.read.SpecFile.Binding;
import org.ddrs.generator.internal.front.read.SpecFile.Bounds;
import org.ddrs.generator.internal.front.read.SpecFile.ConditionLine;
import org.ddrs.generator.internal.front.read.SpecFile.Header;
import org.ddrs.generator.internal.front.read.SpecFile.Loop;
import org.ddrs.generator.internal.front.read.SpecFile.ProductionLine;
import org.ddrs.generator.internal.front.read.SpecFile.Relation;
import org.ddrs.generator.internal.front.read.SpecFile.SchemeLine;
import org.ddrs.generator.internal.front.read.SpecFile.SortLine;
import org.ddrs.generator.internal.front.read.SpecFile.VariableLine;
import org.ddrs.generator.internal.front.read.antlr.DdrsParser;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Domain;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.runtime.Characters;
import org.ddrs.runtime.Suggestion;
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
    Optional<Domain> means = Optional.ofNullable(sorts.domain()).map(this::domain);
    return sorts.name().stream()
        .map(name -> new SortLine(name(name), Optional.empty(), false, means, line.comment()))
        .toList();
  }

  SortLine type(DdrsParser.TypeContext type) {
    Sort.JavaClass named =
        new Sort.JavaClass(javaName(type.javaName(), "a class", 2), span(type.javaName()));
    return new SortLine(
        name(type.name()), Optional.of(named), false, Optional.empty(), line.comment());
  }

  SortLine adoption(DdrsParser.AdoptionContext sort) {
    if (!span(sort.language).text().equals("java")) {
      throw new Fault(
          span(sort.language), "a sort of Java objects reads 'sort Expr = java com.acme.Expr'");
    }
    Sort.JavaClass named =
        new Sort.JavaClass(javaName(sort.javaName(), "a class", 2), span(sort.javaName()));
    Optional<Domain> means = Optional.ofNullable(sort.domain()).map(this::domain);
    return new SortLine(name(sort.name(0)), Optional.of(named), true, means, line.comment());
  }

  private Domain domain(DdrsParser.DomainContext domain) {
    Span word = span(domain.name());
    List<String> words = Stream.of(Domain.values()).map(Domain::word).toList();
    return Stream.of(Domain.values())
        .filter(each -> each.word().equals(word.text()))
        .findFirst()
        .orElseThrow(
            () ->
                new Fault(
                    word,
                    "a sort means Integer, Rational or Boolean"
                        + Suggestion.of(word.text(), words)));
  }

  /** Generated code is in a package, and so can name only a class that is in one too. */
  String javaName(DdrsParser.JavaNameContext tree, String what, int leastParts) {
    String name =
        tree.name().stream().map(part -> name(part).written()).collect(Collectors.joining("."));
    if (tree.name().size() < leastParts) {
      String example = leastParts == 2 ? "java.time.LocalDate" : "java.lang.Math.floorDiv";
      throw new Fault(span(tree), "name " + what + " in full, with its package, as in " + example);
    }
    if (!SourceVersion.isName(name)) {
      throw new Fault(span(tree), Characters.quote(name) + " is not a Java name");
    }
    return name;
  }

  List<Span> names(List<DdrsParser.NameContext> names) {
    return names.stream().map(this::name).toList();
  }

  List<Span> properties(DdrsParser.AssumptionsContext assumptions) {
    return assumptions.property().stream().map(this::span).toList();
  }

  VariableLine variables(DdrsParser.VariablesContext variables) {
    return new VariableLine(names(variables.names), sort(variables.sort));
  }

  /** The name of a sort, or all of {@code List<Expr>}. */
  Span sort(DdrsParser.SortNameContext sort) {
    int depth = 0;
    DdrsParser.SortNameContext inner = sort;
    for (; inner.sortName() != null; inner = inner.sortName()) {
      depth++;
    }
    Span whole = span(sort);
    Limits.check(depth, Limits.LIST_DEPTH, whole, "sorts of lists are nested more than %s deep");
    String wanted = "List<".repeat(depth) + name(inner.name()).text() + ">".repeat(depth);
    if (depth > 0 && !whole.text().replaceAll("\\s", "").equals(wanted)) {
      throw new Fault(
          whole, "a sort of lists reads 'List<Sort>', and no other sort has an argument");
    }
    return whole;
  }

  List<ProductionLine> productions(DdrsParser.ProductionContext production) {
    Span nonterminal = name(production.name());
    List<ProductionLine> alternatives = new ArrayList<>();
    for (DdrsParser.AlternativeContext body : production.alternative()) {
      List<DdrsParser.LoopsContext> clauses = Stream.ofNullable(body.loops()).toList();
      List<SpecFile.OperatorLoop> refused = operatorLoops(clauses);
      if (!refused.isEmpty()) {
        throw new Fault(
            refused.get(0).operators().get(0), "expected a range, as in 'for i in 0..9'");
      }
      alternatives.add(new ProductionLine(nonterminal, phrase(body), loops(clauses)));
    }
    return alternatives;
  }

  SchemeLine scheme(DdrsParser.SchemeContext scheme, boolean isOrdered) {
    return new SchemeLine(
        Optional.ofNullable(scheme.TAG()).map(this::span),
        phrase(scheme.left),
        phrase(scheme.right),
        scheme.getRuleContexts(ParserRuleContext.class).stream()
            .flatMap(clause -> conditions(clause).stream())
            .toList(),
        loops(scheme.loops()),
        operatorLoops(scheme.loops()),
        isOrdered,
        line.text(),
        line.comment(),
        line.span());
  }

  SpecFile.TestLine test(DdrsParser.TestContext test) {
    return new SpecFile.TestLine(phrase(test.left), phrase(test.right), line.text(), line.span());
  }

  /** The conditions that stand directly in a part of a rule, in their order. */
  private List<ConditionLine> conditions(ParserRuleContext clause) {
    List<ConditionLine> conditions = new ArrayList<>();
    for (ParseTree child : clause.children) {
      if (child instanceof DdrsParser.DefinitionContext definition) {
        conditions.add(condition(Relation.DEFINES, definition.conditionSide()));
      } else if (child instanceof DdrsParser.ConditionContext test) {
        conditions.add(condition(relation(test.relation), test.conditionSide()));
      }
    }
    return conditions;
  }

  private static Relation relation(@Nullable Token sign) {
    if (sign == null) {
      return Relation.NONE;
    }
    return sign.getText().equals("==") ? Relation.EQUAL : Relation.UNEQUAL;
  }

  private ConditionLine condition(Relation relation, List<DdrsParser.ConditionSideContext> sides) {
    return new ConditionLine(relation, sides.stream().map(this::phrase).toList());
  }

  private List<Loop> loops(List<DdrsParser.LoopsContext> clauses) {
    return clauses.stream()
        .flatMap(clause -> clause.loop().stream())
        .filter(loop -> loop.range() != null)
        .flatMap(loop -> names(loop.names).stream().map(n -> new Loop(n, bounds(loop.range()))))
        .toList();
  }

  private List<SpecFile.OperatorLoop> operatorLoops(List<DdrsParser.LoopsContext> clauses) {
    return clauses.stream()
        .flatMap(clause -> clause.loop().stream())
        .filter(loop -> loop.range() == null)
        .flatMap(
            loop ->
                names(loop.names).stream()
                    .map(n -> new SpecFile.OperatorLoop(n, names(loop.operators))))
        .toList();
  }

  Bounds bounds(DdrsParser.RangeContext range) {
    return new Bounds(formula(range.low), formula(range.high));
  }

  Phrase phrase(ParserRuleContext phrase) {
    List<Item> items = new ArrayList<>();
    for (ParseTree child : phrase.children) {
      if (child instanceof DdrsParser.GroupItemContext group) {
        items.add(
            new Item.Group(group.bracketed().stream().map(this::phrase).toList(), span(group)));
      } else if (child instanceof DdrsParser.BracesItemContext braces) {
        items.add(new Item.Braces(phrase(braces.bracketed()), span(braces)));
      } else if (child instanceof DdrsParser.ListItemContext list) {
        items.add(
            new Item.Elements(list.bracketed().stream().map(this::phrase).toList(), span(list)));
      } else if (child instanceof DdrsParser.ChoiceContext choice) {
        items.add(
            new Item.Choice(
                conditions(choice.conditions()),
                phrase(choice.result(0)),
                phrase(choice.result(1)),
                span(choice)));
      } else if (child instanceof DdrsParser.RuleSideContext side) {
        return phrase(side);
      } else if (!(child instanceof DdrsParser.LoopsContext)) {
        items.add(token(child));
      }
    }
    return new Phrase(List.copyOf(items));
  }

  Formula formula(DdrsParser.ArithmeticContext tree) {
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
  Item.Token token(ParseTree tree) {
    Token token =
        tree instanceof TerminalNode terminal
            ? terminal.getSymbol()
            : ((ParserRuleContext) tree).start;
    return new Item.Token(span(tree), Tokens.isName(token));
  }

  Span name(DdrsParser.NameContext name) {
    Span span = span(name);
    long length = span.text().codePoints().count();
    Limits.check(length, Limits.NAME_LENGTH, span, "this name has more than %s characters");
    return span;
  }

  Span span(ParseTree tree) {
    if (tree instanceof TerminalNode terminal) {
      return Tokens.span(line.file(), terminal.getSymbol());
    }
    ParserRuleContext rule = (ParserRuleContext) tree;
    return Tokens.span(line.file(), rule.start).to(Tokens.span(line.file(), rule.stop));
  }
}
