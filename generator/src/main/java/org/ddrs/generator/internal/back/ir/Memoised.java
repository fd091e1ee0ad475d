package org.ddrs.generator.internal.back.ir;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Returns the result of a call: from the memo if that has it, or else by making the call, and then
 * storing it there.
 *
 * @param call has the memo as its last argument
 * @param number tells the callee from all others that are memoised
 * @param isOptional whether the memo may leave out the look-up, while few calls repeat
 */
public record Memoised(Value call, int number, boolean isOptional) implements Block {
  public Value memo() {
    return call.part(arguments().size());
  }

  /** The arguments that the result depends on. */
  public List<Value> arguments() {
    return call.parts().subList(0, call.parts().size() - 1);
  }

  @Override
  public Block map(UnaryOperator<Value> value, UnaryOperator<Block> next) {
    return new Memoised(value.apply(call), number, isOptional);
  }

  @Override
  public <R> R accept(BlockVisitor<R> visitor) {
    return visitor.memoised(this);
  }
}
