package org.ddrs.generator.internal.back.match;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.match.Constraint.Risk;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;

/** What the clauses of one spec inspect and evaluate. Equal things get the same position. */
final class Subjects {
  private record Evaluated(Operator owner, Expression term) {}

  private final Map<Operator, List<Position>> arguments = new HashMap<>();
  private final Map<Operator, Addition> additions = new HashMap<>();
  private final Map<Evaluated, Position> roots = new HashMap<>();

  /** The functions and externs, and each operator whose rules may lead to a call of one. */
  private final Set<Operator> throwing = new HashSet<>();

  private final Map<Operator, Rule> lastRules = new HashMap<>();

  Subjects(Spec spec) {
    spec.rules().forEach(rule -> lastRules.put(rule.operator(), rule));
    Deque<Operator> pending = new ArrayDeque<>(spec.signature().declaredOperators());
    pending.removeIf(operator -> !operator.isFunction() || operator.isOfLists());
    Map<Operator, Set<Operator>> callers = pending.isEmpty() ? Map.of() : callers(spec);
    while (!pending.isEmpty()) {
      Operator next = pending.pop();
      if (throwing.add(next)) {
        pending.addAll(callers.getOrDefault(next, Set.of()));
      }
    }
  }

  private static Map<Operator, Set<Operator>> callers(Spec spec) {
    Map<Operator, Set<Operator>> callers = new HashMap<>();
    for (Rule rule : spec.rules()) {
      Stream.concat(
              Stream.of(rule.right()), rule.conditions().stream().flatMap(Condition::evaluated))
          .flatMap(term -> term.subterms(Term.Application.class).stream())
          .map(call -> call.symbol().operator())
          .forEach(
              callee ->
                  callers.computeIfAbsent(callee, key -> new HashSet<>()).add(rule.operator()));
    }
    return callers;
  }

  List<Position> arguments(Operator operator) {
    return arguments.computeIfAbsent(operator, Position::arguments);
  }

  /** Whether the operator of some branches has further rules after them. */
  @SuppressWarnings("ReferenceEquality") // Two lines of a spec may be the same rule.
  boolean hasLaterRules(List<Rule> branches) {
    Rule last = branches.get(branches.size() - 1);
    return lastRules.get(last.operator()) != last;
  }

  Addition addition(Operator associative) {
    return additions.computeIfAbsent(associative, Addition::of);
  }

  /** The position of a term that rules of an operator evaluate. The first of them names it. */
  Position root(Operator owner, Expression term, String name, Sort sort) {
    return roots.computeIfAbsent(new Evaluated(owner, term), key -> new Position(name, sort));
  }

  /** What can happen when a rule of an operator evaluates an expression. */
  Risk risk(Operator owner, Expression expression) {
    if (expression.all().flatMap(each -> each.callee().stream()).anyMatch(throwing::contains)) {
      return Risk.THROWS;
    }
    if (expression.canBeUndefined()) {
      return owner.isFunction() ? Risk.THROWS : Risk.UNDEFINED;
    }
    return Risk.NONE;
  }
}
