package org.ddrs.generator.internal.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.read.SExpression;
import org.ddrs.generator.internal.read.SExpression.Atom;
import org.ddrs.generator.internal.read.SExpression.Group;
import org.ddrs.generator.internal.source.Diagnostics;
import org.ddrs.generator.internal.source.Fault;
import org.ddrs.generator.internal.source.Limits;
import org.ddrs.generator.internal.spec.Operator;
import org.ddrs.generator.internal.spec.Parameter;
import org.ddrs.generator.internal.spec.Rule;
import org.ddrs.generator.internal.spec.Scheme;
import org.ddrs.generator.internal.spec.Sort;
import org.ddrs.generator.internal.spec.Symbol;
import org.ddrs.generator.internal.spec.Template;
import org.ddrs.generator.internal.spec.Term;
import org.ddrs.runtime.Characters;
import org.jspecify.annotations.Nullable;

/** Resolves a rule of an ARI file. Its tag is its number, and a name not declared is a variable. */
final class AriRules {
  /** One term in both forms. */
  private record Resolved(Template template, Term term) {}

  private final Map<String, Operator> operators;
  private final String tag;
  private final Map<String, Sort> variables = new HashMap<>();

  private AriRules(Map<String, Operator> operators, int number) {
    this.operators = operators;
    this.tag = Integer.toString(number);
  }

  /** Takes the operators by how they are written. */
  static List<Rule> resolve(
      List<Group> entries, Map<String, Operator> operators, Diagnostics diagnostics) {
    List<Rule> rules = new ArrayList<>();
    Budget budget = new Budget();
    diagnostics.forEach(
        IntStream.range(0, entries.size()).boxed().toList(),
        i -> {
          budget.spendInstances(1, entries.get(i).span());
          rules.add(new AriRules(operators, i + 1).rule(entries.get(i)));
        });
    return List.copyOf(rules);
  }

  private Rule rule(Group entry) {
    List<SExpression> sides = AriResolver.arguments(entry, 2, "a rule reads '(rule LEFT RIGHT)'");
    Resolved left = term(sides.get(0), null, true);
    if (left.term().subterms().size() > Limits.PATTERN_SIZE) {
      throw fault(sides.get(0), "the left side has over " + Limits.PATTERN_SIZE + " symbols");
    }
    Resolved right = term(sides.get(1), left.term().sort(), false);
    Scheme scheme =
        new Scheme(
            Optional.of(tag),
            List.of(),
            left.template(),
            right.template(),
            List.of(),
            entry.span().text().replaceAll("\\s+", " "),
            "",
            entry.span());
    return new Rule(scheme, Map.of(), (Term.Application) left.term(), right.term(), List.of());
  }

  private Resolved term(SExpression expression, @Nullable Sort wanted, boolean isLeft) {
    List<SExpression> items =
        expression instanceof Group group ? group.items() : List.of(expression);
    if (items.isEmpty() || !(items.get(0) instanceof Atom head)) {
      throw fault(expression, "expected a name after this bracket");
    }
    Operator operator = operators.get(head.name());
    if (operator == null && expression instanceof Group) {
      throw fault(head, Characters.quote(head.name()) + " is not a declared function");
    }
    Resolved resolved =
        operator == null
            ? variable(head, wanted, isLeft)
            : application(operator, head, items.subList(1, items.size()), expression, isLeft);
    Sort sort = resolved.term().sort();
    if (wanted != null && !sort.equals(wanted)) {
      throw fault(
          expression,
          "%s has sort %s, but %s is needed".formatted(head.name(), sort.name(), wanted.name()));
    }
    return resolved;
  }

  private Resolved variable(Atom name, @Nullable Sort wanted, boolean isLeft) {
    if (wanted == null) {
      throw fault(name, "the left side is a variable, which would match every term");
    }
    if (!isLeft && !variables.containsKey(name.name())) {
      throw fault(name, "variable " + name.name() + " occurs on the right but not on the left");
    }
    return new Resolved(
        new Template.Variable(name.name(), name.span()),
        new Term.Variable(name.name(), variables.computeIfAbsent(name.name(), key -> wanted)));
  }

  private Resolved application(
      Operator operator,
      Atom head,
      List<SExpression> arguments,
      SExpression whole,
      boolean isLeft) {
    if (arguments.size() != operator.arity()) {
      throw fault(
          whole,
          "%s has arity %s, not %s".formatted(head.name(), operator.arity(), arguments.size()));
    }
    List<Resolved> operands = new ArrayList<>();
    for (Parameter.Operand operand : operator.operands()) {
      operands.add(term(arguments.get(operands.size()), operand.sort(), isLeft));
    }
    return new Resolved(
        new Template.Application(
            operator, operands.stream().map(Resolved::template).toList(), whole.span()),
        new Term.Application(
            new Symbol(operator, List.of()), operands.stream().map(Resolved::term).toList()));
  }

  private Fault fault(SExpression where, String message) {
    return new Fault(where.span(), "in rule " + tag + ", " + message);
  }
}
