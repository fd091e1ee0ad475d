package org.ddrs.generator.internal.back.ir;

import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Returns what the method's table of this size has in a slot. If that is empty, it runs the body
 * and stores the result. The slot tells apart all arguments that the method can get.
 *
 * @param table an array that the caller gives, in place of a table that lasts as long as the class
 */
public record Cached(Optional<Value> table, Value slot, int size, Block body) implements Block {
  public Cached(Value slot, int size, Block body) {
    this(Optional.empty(), slot, size, body);
  }

  @Override
  public Block map(UnaryOperator<Value> value, UnaryOperator<Block> next) {
    return new Cached(table.map(value), value.apply(slot), size, next.apply(body));
  }

  @Override
  public <R> R accept(BlockVisitor<R> visitor) {
    return visitor.cached(this);
  }
}
