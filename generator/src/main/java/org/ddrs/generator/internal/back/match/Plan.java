package org.ddrs.generator.internal.back.match;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.model.spec.Access.Step;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Renaming;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * The constraints of one clause with lists or laws, while they are collected. Each follows those
 * before it, and stands inside their searches.
 */
final class Plan {
  final Operator owner;
  final Subjects subjects;

  private final List<Constraint> constraints = new ArrayList<>();

  /** What each variable stands for, and each part of a pattern that has matched. */
  private final Map<Term, Expression> matched = new LinkedHashMap<>();

  /** Present if its evaluations go into a method of their own, and so share no position. */
  private final Optional<Map<Expression, Position>> own;

  Plan(Operator owner, Subjects subjects) {
    this(owner, subjects, Optional.empty());
  }

  private Plan(Operator owner, Subjects subjects, Optional<Map<Expression, Position>> own) {
    this.owner = owner;
    this.subjects = subjects;
    this.own = own;
  }

  /** A plan that goes on from here by itself. */
  Plan copy() {
    Plan copy = inner(false);
    copy.constraints.addAll(constraints);
    return copy;
  }

  /** A plan with the same variables and no constraints, for conditions under a negation. */
  Plan inner(boolean isApart) {
    Plan inner = new Plan(owner, subjects, isApart ? Optional.of(new HashMap<>()) : own);
    inner.matched.putAll(matched);
    return inner;
  }

  List<Constraint> constraints() {
    return List.copyOf(constraints);
  }

  void add(Constraint constraint) {
    constraints.add(constraint);
  }

  void require(Expression test, boolean expected) {
    add(new Constraint.Holds(test, expected, subjects.risk(owner, test)));
  }

  /** Asks for so many elements or more; or if not expected, for fewer. */
  void requireSize(Expression list, int least, boolean expected) {
    if (least > 0) {
      require(
          Accesses.test(Step.AT_LEAST, Accesses.size(list), Accesses.number(least, list)),
          expected);
    }
  }

  /**
   * Asks that a part of a chain is a normal form, if it has other operands than the added one.
   *
   * @param call adds that operand to the others
   */
  void requireNormal(Expression part, Expression call) {
    Expression isLonger =
        Accesses.test(Step.AT_LEAST, Accesses.size(part), Accesses.number(2, part));
    Expression isSame = new Expression.Equal(List.of(call, Accesses.chain(owner, part)));
    add(
        new Constraint.Not(
            List.of(
                new Constraint.Holds(isLonger, true, Constraint.Risk.NONE),
                new Constraint.Holds(isSame, false, subjects.risk(owner, isSame)))));
  }

  /** Evaluates an expression, unless it only reads a position. */
  Position position(Expression expression, String name) {
    if (expression instanceof Expression.At at) {
      return at.position();
    }
    Sort sort = Accesses.sort(expression);
    Position root =
        own.map(roots -> roots.computeIfAbsent(expression, key -> new Position(name, sort)))
            .orElseGet(() -> subjects.root(owner, expression, name, sort));
    add(new Constraint.Binds(root, expression, subjects.risk(owner, expression)));
    return root;
  }

  Expression named(Expression expression, String name) {
    return new Expression.At(position(expression, name));
  }

  /** Starts a search, and gives its cursor. */
  Expression search(String name, Sort sort, Expression... over) {
    Position cursor = new Position(name, sort);
    add(new Constraint.Search(cursor, List.of(over)));
    return new Expression.At(cursor);
  }

  /** The same, over the indices from one to the one before another. */
  Expression search(Expression from, Expression to) {
    return search("i", Accesses.sort(from), from, to);
  }

  Optional<Expression> valueOf(Term pattern) {
    return Optional.ofNullable(matched.get(pattern));
  }

  void note(Term pattern, Expression value) {
    matched.putIfAbsent(pattern, value);
  }

  /** A variable that is bound already asks for an equal term. */
  void bind(Term.Variable variable, Expression value) {
    Expression earlier = matched.putIfAbsent(variable, value);
    if (earlier != null) {
      require(new Expression.Equal(List.of(earlier, value)), true);
    }
  }

  /** The variables that have a name, as it is written. */
  Map<String, Expression> variables() {
    Map<String, Expression> named = new LinkedHashMap<>();
    matched.forEach(
        (pattern, value) -> {
          if (pattern instanceof Term.Variable variable && !variable.name().startsWith("_")) {
            named.put(Renaming.written(variable.name()), value);
          }
        });
    return Collections.unmodifiableMap(named);
  }

  /** A term to evaluate. A part of a pattern is not built again. */
  Expression expression(Term term) {
    return term.match(
        variable -> requireNonNull(matched.get(variable)),
        Expression.Literal::new,
        call -> valueOf(call).orElseGet(() -> call(call)));
  }

  private Expression call(Term.Application call) {
    Operator operator = call.symbol().operator();
    List<Expression> operands = call.operands().stream().map(this::expression).toList();
    return operator.kind() instanceof Builtin
        ? Operations.of(operator, operands)
        : Accesses.call(
            operator,
            List.copyOf(call.symbol().<Expression>arguments(Expression.Constant::new, operands)));
  }
}
