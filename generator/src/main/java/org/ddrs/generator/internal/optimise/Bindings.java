package org.ddrs.generator.internal.optimise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.ddrs.generator.internal.match.Expression;
import org.ddrs.generator.internal.match.Position;

/**
 * Lowers the expressions of one result or condition. The rule's variables get locals under their
 * own names, so that the code reads like the equation, and each shared subterm gets one too.
 */
final class Bindings {
  private record Binding(Local local, Value value) {}

  private final Callees callees;
  private final Function<Position, Value> positions;
  private final Map<Expression, String> names = new HashMap<>();
  private final Set<Expression> shared;
  private final Map<Expression, Local> known;
  private final List<Binding> bindings = new ArrayList<>();

  Bindings(
      Callees callees,
      Function<Position, Value> positions,
      Map<String, Expression> variables,
      Set<Expression> shared,
      Map<Expression, Local> known) {
    this.callees = callees;
    this.positions = positions;
    this.shared = shared;
    this.known = new HashMap<>(known);
    variables.forEach((name, expression) -> names.put(expression, name));
  }

  Value value(Expression expression) {
    Local earlier = known.get(expression);
    if (earlier != null) {
      return earlier;
    }
    Value value = compute(expression);
    String name = names.get(expression);
    boolean named = name == null || (value instanceof Local local && local.name().equals(name));
    boolean costly = !(value instanceof Value.Construct) || !isConstant(value);
    if (named && !(costly && shared.contains(expression))) {
      return value;
    }
    Local local = new Local(name == null ? "shared" : name, value.type());
    bindings.add(new Binding(local, value));
    known.put(expression, local);
    return local;
  }

  private static boolean isConstant(Value value) {
    return value.parts().stream().allMatch(part -> part.type().equals(Type.INDEX));
  }

  private Value compute(Expression expression) {
    List<Value> parts = expression.parts().stream().map(this::value).toList();
    if (expression instanceof Expression.At at) {
      return positions.apply(at.position());
    } else if (expression instanceof Expression.Constant constant) {
      return new Value.Constant(constant.value());
    } else if (expression instanceof Expression.Computed computed) {
      return new Value.Computed(computed.operation(), parts);
    } else if (expression instanceof Expression.Call call) {
      return callees.call(call.operator(), parts);
    }
    Expression.Repetition repetition = (Expression.Repetition) expression;
    return callees.repeat(repetition.operator(), repetition.through(), parts);
  }

  /** The expressions that are in locals after these bindings. */
  Map<Expression, Local> known() {
    return known;
  }

  /** Declares the locals in front of the block that uses them. */
  Block around(Block block) {
    Block result = block;
    for (int i = bindings.size() - 1; i >= 0; i--) {
      result = new Block.Let(bindings.get(i).local(), bindings.get(i).value(), result);
    }
    return result;
  }
}
