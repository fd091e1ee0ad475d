package org.ddrs.generator.internal.optimise;

import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.spec.Operator;

/** A static method of the normaliser. */
public record Method(Label label, List<Local> parameters, Type result, Block body) {
  /**
   * Identifies a method.
   *
   * @param number the position repeated through, or which part this is
   */
  public record Label(Role role, Operator operator, int number) {
    public static Label rules(Operator operator) {
      return new Label(Role.RULES, operator, 0);
    }
  }

  /** What a method does for its operator. */
  public enum Role {
    /** Normalises a call. */
    RULES,
    /** Makes a call a number of times. */
    REPETITION,
    /** Does a part of the work of another method. */
    PART
  }

  /** The arguments, if a block is a call of this method to itself, and so can be a jump. */
  public Optional<List<Value>> selfTailCall(Block block) {
    return block instanceof Block.Return end
            && end.value() instanceof Value.Call call
            && call.method().equals(label)
        ? Optional.of(call.parts())
        : Optional.empty();
  }
}
