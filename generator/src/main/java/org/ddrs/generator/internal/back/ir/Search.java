package org.ddrs.generator.internal.back.ir;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Runs a body for each value of a cursor, until one does not end in a {@link Retry}.
 *
 * @param over the first index and the one after the last; or the parts of a chain
 */
public record Search(Local cursor, List<Value> over, Block body, Block exhausted) implements Block {
  /** Goes on with the next value of the innermost search whose body this is in. */
  public record Retry() implements Block {
    @Override
    public Block map(UnaryOperator<Value> value, UnaryOperator<Block> next) {
      return this;
    }

    @Override
    public <R> R accept(BlockVisitor<R> visitor) {
      return visitor.retry();
    }
  }

  /** Whether a block may go on with a search that it is in. It must then stay there. */
  public static boolean isNeededBy(Block block) {
    return block instanceof Search own
        ? isNeededBy(own.exhausted)
        : block instanceof Retry || block.next().stream().anyMatch(Search::isNeededBy);
  }

  @Override
  public List<Local> declares(int branch) {
    return branch == 0 ? List.of(cursor) : List.of();
  }

  @Override
  public Block map(UnaryOperator<Value> value, UnaryOperator<Block> next) {
    return new Search(
        cursor, over.stream().map(value).toList(), next.apply(body), next.apply(exhausted));
  }

  @Override
  public <R> R accept(BlockVisitor<R> visitor) {
    return visitor.search(this);
  }
}
