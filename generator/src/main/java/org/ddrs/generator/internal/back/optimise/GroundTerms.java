package org.ddrs.generator.internal.back.optimise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ddrs.generator.internal.back.match.Expression;
import org.ddrs.generator.internal.model.spec.Operator;

/** Gives each costly closed term in the rules a method, which computes it once. */
final class GroundTerms {
  /** The cost of a term that has a variable. */
  private static final int OPEN = -1;

  /**
   * One allocation costs about as much as fetching a term that was kept. Rules may cost any more.
   */
  private static final int COSTLY = 2;

  private final Callees callees;
  private final List<Method> methods = new ArrayList<>();
  private final Map<Expression, Value> calls = new HashMap<>();
  private final IdentityHashMap<Expression, Integer> costs = new IdentityHashMap<>();

  GroundTerms(Callees callees) {
    this.callees = callees;
  }

  List<Method> methods() {
    return methods;
  }

  boolean isCostly(Expression expression, Redexes.Within within) {
    return cost(expression, within) == COSTLY;
  }

  private int cost(Expression expression, Redexes.Within within) {
    Integer known = costs.get(expression);
    if (known != null) {
      return known;
    }
    int cost = expression instanceof Expression.At ? OPEN : 0;
    for (Expression part : expression.parts()) {
      int more = cost(part, within);
      cost = cost == OPEN || more == OPEN ? OPEN : cost + more;
    }
    cost = cost == OPEN ? OPEN : Math.min(COSTLY, cost + own(expression, within));
    costs.put(expression, cost);
    return cost;
  }

  /** A constant with rules keeps its own value. */
  private int own(Expression expression, Redexes.Within within) {
    if (!(expression instanceof Expression.Call call)) {
      return expression instanceof Expression.Repetition ? COSTLY : 0;
    }
    if (call.parts().isEmpty()) {
      return 0;
    }
    return !within.isNormal(call) || callees.runs().link(call.operator()).isPresent()
        ? COSTLY
        : call.operator().operands().isEmpty() ? 0 : 1;
  }

  /** The call of a term's method, given how to make the statements that return its value. */
  Value call(Expression term, Supplier<Block> body) {
    Value known = calls.get(term);
    if (known == null) {
      Operator root =
          term instanceof Expression.Call call
              ? call.operator()
              : ((Expression.Repetition) term).operator();
      Splitter splitter = callees.splitter(root);
      Method method =
          callees.method(
              new Method.Label(Method.Role.GROUND, root, calls.size() + 1),
              List.of(),
              splitter.once(body.get()));
      methods.add(method);
      methods.addAll(splitter.parts());
      known = new Value.Call(method.label(), method.result(), List.of());
      calls.put(term, known);
    }
    return known;
  }
}
