package org.ddrs.generator.internal.front.foreign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Template;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.Characters;
import org.ddrs.runtime.Suggestion;
import org.jspecify.annotations.Nullable;

/** Looks up the names of one rule, and checks its arities, sorts and variables. */
final class RuleResolver {
  /** A rule keeps each term twice: as a template, with positions, and as a plain term. */
  private record Resolved(Template template, Term term) {}

  private enum Side {
    LEFT,
    RIGHT,
    CONDITION
  }

  private final Map<String, Operator> operators;
  private final Optional<Map<String, Sort>> declared;
  private final int number;
  private final Map<String, Sort> bound = new HashMap<>();

  RuleResolver(Map<String, Operator> operators, Optional<Map<String, Sort>> declared, int number) {
    this.operators = operators;
    this.declared = declared;
    this.number = number;
  }

  static Fault fault(int rule, Span span, String message) {
    return new Fault(span, "in rule " + rule + ", " + message);
  }

  private Fault fault(Span span, String message) {
    return fault(number, span, message);
  }

  Rule rule(Equation equation) {
    Resolved left = term(equation.left(), null, Side.LEFT);
    Optional<String> excess = Rule.excess(left.term());
    if (excess.isPresent()) {
      throw fault(equation.left().span(), excess.get());
    }
    Resolved right = term(equation.right(), left.term().sort(), Side.RIGHT);
    List<Condition<Resolved>> conditions =
        equation.conditions().stream().map(this::condition).toList();
    Scheme scheme =
        new Scheme(
            Optional.of(Integer.toString(number)),
            List.of(),
            left.template(),
            right.template(),
            conditions.stream().map(each -> each.map(Resolved::template)).toList(),
            equation.span().text().replaceAll("\\s+", " "),
            "",
            equation.span(),
            false);
    Rule rule =
        new Rule(
            scheme,
            Map.of(),
            (Term.Application) left.term(),
            right.term(),
            conditions.stream().map(each -> each.map(Resolved::term)).toList());
    if (rule.searches() && left.term().size() > Limits.SEARCH_SIZE) {
      throw fault(
          equation.left().span(),
          "a left side with a theory has at most " + Limits.SEARCH_SIZE + " symbols");
    }
    return rule;
  }

  private Condition<Resolved> condition(Condition.Equality<Call> condition) {
    Resolved left = term(condition.left(), null, Side.CONDITION);
    return new Condition.Equality<>(
        left, term(condition.right(), left.term().sort(), Side.CONDITION), condition.equal());
  }

  private Resolved term(Call call, @Nullable Sort wanted, Side side) {
    String name = call.head().name();
    Operator operator = operators.get(name);
    boolean isVariable =
        call.isBare() && declared.map(all -> all.containsKey(name)).orElse(operator == null);
    Resolved resolved;
    if (isVariable) {
      resolved = variable(call.head(), wanted, side);
    } else if (operator != null) {
      resolved = application(operator, call, side);
    } else {
      String kind = call.isBare() ? "function or variable" : "function";
      String meant = suggestion(name, call.arguments().size());
      throw fault(
          call.head().span(), Characters.quote(name) + " is not a declared " + kind + meant);
    }
    Sort sort = resolved.term().sort();
    if (wanted != null && !sort.equals(wanted)) {
      throw fault(
          call.span(), name + " has sort " + sort.name() + ", but " + wanted.name() + " is needed");
    }
    return resolved;
  }

  private Resolved variable(Atom atom, @Nullable Sort wanted, Side side) {
    String name = atom.name();
    if (side == Side.LEFT) {
      if (wanted == null) {
        throw fault(atom.span(), "the left side is a variable, which would match every term");
      }
      bound.putIfAbsent(name, declared.map(all -> all.get(name)).orElse(wanted));
    }
    Sort sort = bound.get(name);
    if (sort == null) {
      String where = side == Side.RIGHT ? "on the right" : "in a condition";
      String message = "variable " + name + " occurs " + where + " but not on the left";
      throw fault(atom.span(), message + suggestion(name, 0));
    }
    return new Resolved(new Template.Variable(name, atom.span()), new Term.Variable(name, sort));
  }

  /** Suggests a name with this arity. In ARI, a misspelt constant is read as a variable. */
  private String suggestion(String name, int arity) {
    Set<String> variables = arity == 0 ? declared.orElse(bound).keySet() : Set.of();
    Stream<String> functions =
        operators.entrySet().stream()
            .filter(each -> each.getValue().arity() == arity)
            .map(Map.Entry::getKey);
    return declared.isPresent() && variables.contains(name)
        ? ""
        : Suggestion.of(name, Stream.concat(functions, variables.stream()).toList());
  }

  private Resolved application(Operator operator, Call call, Side side) {
    int arity = call.arguments().size();
    if (arity != operator.arity()) {
      throw fault(
          call.span(), call.head().name() + " has arity " + operator.arity() + ", not " + arity);
    }
    List<Resolved> operands = new ArrayList<>();
    for (Parameter.Operand operand : operator.operands()) {
      operands.add(term(call.arguments().get(operands.size()), operand.sort(), side));
    }
    return new Resolved(
        new Template.Application(
            operator, operands.stream().map(Resolved::template).toList(), call.span()),
        new Term.Application(
            new Symbol(operator, List.of()), operands.stream().map(Resolved::term).toList()));
  }
}
