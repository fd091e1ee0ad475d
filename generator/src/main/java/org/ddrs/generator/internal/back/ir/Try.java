package org.ddrs.generator.internal.back.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.model.spec.Scheme;

/**
 * Catches an undefined value in the {@linkplain #straight straight} statements of its body. It then
 * goes on with {@code otherwise}; or with none, throws an exception that names the rule.
 */
public record Try(Scheme scheme, Block body, Optional<Block> otherwise) implements Block {
  /**
   * The statements of the body up to the first that branches, ends or is another try, and that one.
   */
  public List<Block> straight() {
    List<Block> straight = new ArrayList<>(List.of(body));
    for (Block last = body; isStraight(last); straight.add(last)) {
      last = last.next().get(0);
    }
    return straight;
  }

  /** Whether a statement always goes on with its one next block, at the same depth. */
  public static boolean isStraight(Block statement) {
    return statement instanceof Block.Rule
        || statement instanceof Block.Let
        || statement instanceof Block.Step
        || statement instanceof Tell
        || statement instanceof Block.Store;
  }

  /** Whether a statement has a value that it may have to catch. */
  public static boolean mayCatch(Block statement) {
    return statement.values().stream()
        .filter(value -> !Primitive.OR_FALSE.gives(value))
        .flatMap(Value::all)
        .anyMatch(
            each ->
                each instanceof Operation own
                    ? own.isPartial()
                    : each instanceof Value.Call call && call.method().isPiece());
  }

  @Override
  public Block map(UnaryOperator<Value> value, UnaryOperator<Block> next) {
    return new Try(scheme, next.apply(body), otherwise.map(next));
  }

  @Override
  public <R> R accept(BlockVisitor<R> visitor) {
    return visitor.attempt(this);
  }
}
