package org.ddrs.generator.internal.back.ir;

import java.util.List;
import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.model.spec.Operator;

/**
 * Tells the listener that a meter carries, if it has one, that a rule is applied to a call.
 *
 * @param message the rule's tag and its text, and then the arguments of the call
 */
public record Tell(Value meter, Operator operator, List<Value> message, Block rest)
    implements Block {
  @Override
  public Block map(UnaryOperator<Value> value, UnaryOperator<Block> next) {
    return new Tell(
        value.apply(meter), operator, message.stream().map(value).toList(), next.apply(rest));
  }

  @Override
  public <R> R accept(BlockVisitor<R> visitor) {
    return visitor.tell(this);
  }
}
