package org.ddrs.generator.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Production;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Template;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.model.spec.TestCase;
import org.ddrs.runtime.Notation;

/** Typesets the parts of a spec as {@link Markup}. Call it on a stack as deep as the terms. */
public final class Typesetter {
  /** The two sides of a rule, and its conditions, which may be empty. */
  public record Equation(Markup left, Markup right, Markup conditions) {}

  /** What stands below and above a tag, as {@code i, j = 1} and {@code 8}. */
  public record Bounds(Markup below, Markup above) {}

  /** The productions of a nonterminal. */
  public record Definition(Markup nonterminal, List<Alternative> alternatives) {}

  /** The ranges are as in {@code for i in 0..9}, or empty. */
  public record Alternative(Markup body, String ranges) {}

  private final Spec spec;
  private final Typeface face = new MarkupFace();
  private final SchemePrinter printer;

  public Typesetter(Spec spec) {
    this.spec = spec;
    this.printer = SchemePrinter.forTable(spec, face);
  }

  /** The instances of each scheme, in the blocks that blank lines make of the schemes. */
  public List<List<List<Rule>>> blocks() {
    List<List<List<Rule>>> blocks = new ArrayList<>();
    Scheme previous = null;
    for (List<Rule> instances : spec.rulesByScheme()) {
      Scheme scheme = instances.get(0).scheme();
      if (previous == null || Page.areApart(previous, scheme)) {
        blocks.add(new ArrayList<>());
      }
      blocks.get(blocks.size() - 1).add(instances);
      previous = scheme;
    }
    return blocks;
  }

  public Equation equation(Scheme scheme) {
    return equation(scheme.left(), scheme.right(), scheme.conditions());
  }

  public Equation equation(Rule rule) {
    return equation(
        template(rule.left()),
        template(rule.right()),
        rule.conditions().stream().map(each -> each.map(this::template)).toList());
  }

  private Equation equation(Template left, Template right, List<Condition<Template>> conditions) {
    return new Equation(
        Markup.decode(printer.left(left)),
        Markup.decode(printer.right(right)),
        Markup.decode(printer.conditions().print(conditions)));
  }

  /** The term of a test, and its normal form. */
  public Equation equation(TestCase test) {
    List<Markup> sides = printer.test(test).stream().map(Markup::decode).toList();
    return new Equation(sides.get(0), sides.get(1), Markup.decode(""));
  }

  public List<Bounds> bounds(Scheme scheme) {
    ArithmeticPrinter indices = printer.indices();
    return indices.ranges(scheme.loops()).stream()
        .map(range -> new Bounds(Markup.decode(indices.start(range)), formula(range.high())))
        .toList();
  }

  /** Equations that explain the notations {@code i'} and {@code i^*}, if they are used. */
  public List<Markup> legend() {
    return Legend.ofTerms(spec, printer.indices()).stream().map(Markup::decode).toList();
  }

  private Markup formula(Arithmetic arithmetic) {
    return Markup.decode(printer.indices().formula(arithmetic));
  }

  /** What follows {@code means} or {@code ensures} in its declaration. */
  public Optional<Markup> meaning(Operator operator) {
    return operator
        .meaning()
        .map(this::formula)
        .or(
            () ->
                operator
                    .contract()
                    .map(new ContractPrinter(operator, face)::body)
                    .map(Markup::decode));
  }

  /** An operator applied to its parameters. */
  public Markup form(Operator operator) {
    List<Template> arguments =
        operator.parameters().stream()
            .<Template>map(
                each -> new Template.Index(new Arithmetic.Name(each.name()), spec.span()))
            .toList();
    if (operator.notation().form() == Notation.Form.VALUE) {
      return Markup.decode(printer.print(arguments.get(0)));
    }
    return Markup.decode(printer.print(new Template.Application(operator, arguments, spec.span())));
  }

  public Markup term(Term term) {
    return Markup.decode(coded(term));
  }

  /** A term with one subterm marked. */
  public Markup marked(Term subterm, UnaryOperator<Term> around) {
    return Markup.decode(
        Marked.of(subterm, around, this::coded).replace(Markup.Style.REDEX::around));
  }

  public List<Definition> grammar(List<Production> productions) {
    return GrammarPrinter.families(productions, spec.signature()).entrySet().stream()
        .map(each -> definition(each.getKey(), each.getValue()))
        .toList();
  }

  private Definition definition(String nonterminal, List<Family> families) {
    return new Definition(
        Markup.decode(face.variable(nonterminal)),
        families.stream().map(this::alternative).toList());
  }

  private Alternative alternative(Family family) {
    return new Alternative(
        Markup.decode(printer.alternative(template(family.term()))), family.loops());
  }

  private String coded(Term term) {
    return printer.print(template(term));
  }

  private Template template(Term term) {
    return Templates.of(term, spec.span());
  }
}
