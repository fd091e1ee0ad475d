package org.ddrs.generator.internal.back.optimise;

import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.model.spec.Operator;

/**
 * A static method of the normaliser.
 *
 * @param hole where its loop leaves terms open, if it has recursion below a constructor
 */
public record Method(
    Label label, List<Local> parameters, Type result, Block body, Optional<Hole> hole) {
  Method(Label label, List<Local> parameters, Type result, Block body) {
    this(label, parameters, result, body, Optional.empty());
  }

  /**
   * Identifies a method.
   *
   * @param number the position repeated through, or which of its kind this is
   * @param inner for a variant, the operators below the first in the calls that it normalises
   */
  public record Label(Role role, Operator operator, int number, List<Operator> inner) {
    Label(Role role, Operator operator, int number) {
      this(role, operator, number, List.of());
    }

    public static Label rules(Operator operator) {
      return new Label(Role.RULES, operator, 0);
    }
  }

  /** What a method does for its operator. */
  public enum Role {
    /** Normalises a call. */
    RULES,
    /** Normalises calls whose arguments are not built first. */
    VARIANT,
    /** Makes a call a number of times. */
    REPETITION,
    /** Does a part of the work of another method. */
    PART,
    /** Normalises a closed term of a rule. */
    GROUND
  }

  /** The arguments, if a block is a call of this method to itself, and so can be a jump. */
  public Optional<List<Value>> selfTailCall(Block block) {
    return block instanceof Block.Return end && isSelfCall(end.value())
        ? Optional.of(end.value().parts())
        : Optional.empty();
  }

  Method with(Optional<Hole> open) {
    return new Method(label, parameters, result, body, open);
  }

  /** The arguments, if a block returns a term that has a call of this method in the hole. */
  public Optional<List<Value>> callInHole(Block block) {
    if (hole.isEmpty() || !(block instanceof Block.Return end)) {
      return Optional.empty();
    }
    Value content =
        end.value() instanceof Value.Refilled refilled
            ? refilled.content()
            : end.value() instanceof Value.Construct term
                    && term.constructor().equals(hole.get().constructor())
                ? term.parts().get(hole.get().place())
                : end.value();
    return Optional.of(content)
        .filter(call -> !isSelfCall(end.value()) && isSelfCall(call))
        .map(Value::parts);
  }

  boolean isSelfCall(Value value) {
    return value instanceof Value.Call call && call.method().equals(label);
  }

  /** A statement by which it keeps its results, if it does. */
  public Optional<Block.Once> kept() {
    return body.all().filter(Block.Once.class::isInstance).map(Block.Once.class::cast).findFirst();
  }
}
