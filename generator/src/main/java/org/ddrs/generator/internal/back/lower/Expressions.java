package org.ddrs.generator.internal.back.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.back.match.Expression;
import org.ddrs.generator.internal.back.match.Position;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Term;

/** Lowers the expressions in the rules of one operator. A position becomes a path to a field. */
final class Expressions implements Expression.Visitor<Value> {
  private record Refinement(Position position, Operator constructor) {}

  private final List<Local> parameters;
  private final Calls calls;

  /** One local for each, on every branch, so that all of them can jump to the same join point. */
  private final Map<Refinement, Local> refined = new HashMap<>();

  Expressions(Operator operator, Calls calls) {
    this.parameters = Calls.parameters(operator);
    this.calls = calls;
  }

  List<Local> parameters() {
    return parameters;
  }

  /** The term at a position, once its constructor is known. */
  Local refined(Position position, Operator constructor) {
    return refined.computeIfAbsent(
        new Refinement(position, constructor), key -> Local.refined(constructor));
  }

  private List<Value> lower(List<Expression> expressions) {
    return expressions.stream().map(each -> each.accept(this)).toList();
  }

  @Override
  public Value at(Position position) {
    Operator owner = position.owner();
    return position
        .parent()
        .<Value>map(parent -> new Value.Field(refined(parent, owner), owner, position.place()))
        .orElseGet(() -> parameters.get(position.place()));
  }

  @Override
  public Value constant(int index) {
    return new Value.Index(index);
  }

  @Override
  public Value literal(Term.Literal literal) {
    return new Value.Literal(literal);
  }

  @Override
  public Value computed(Expression.Computed computed) {
    Primitive primitive =
        switch (computed.operation()) {
          case ADD -> Primitive.ADD;
          case SUBTRACT -> Primitive.SUBTRACT;
          case MULTIPLY -> Primitive.MULTIPLY;
          case DIVIDE -> Primitive.DIVIDE;
          case REMAINDER -> Primitive.REMAINDER;
          case POWER -> throw new IllegalArgumentException("a scheme with a power is never folded");
        };
    return primitive.of(Type.Basic.INDEX, lower(computed.parts()));
  }

  @Override
  public Value call(Expression.Call call) {
    return calls.apply(call.operator(), lower(call.parts()));
  }

  @Override
  public Value repetition(Expression.Repetition repetition) {
    return calls.repeat(repetition.operator(), repetition.through(), lower(repetition.parts()));
  }
}
