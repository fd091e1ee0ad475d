package org.ddrs.generator.internal.back.ir;

import java.util.List;
import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.model.spec.Operator;

/** No rule applies to a call of a function, which throws. */
public record MissingCase(Operator function, List<Value> arguments) implements Block {
  @Override
  public Block map(UnaryOperator<Value> value, UnaryOperator<Block> next) {
    return new MissingCase(function, arguments.stream().map(value).toList());
  }

  @Override
  public <R> R accept(BlockVisitor<R> visitor) {
    return visitor.missingCase(this);
  }
}
