package org.ddrs.generator.internal.explain.measure;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.ddrs.generator.internal.model.spec.Operator;

/**
 * The innermost steps that an operator took on random normal forms, by their size.
 *
 * @param stoppedAt the size that the budget was too small for, if there was one
 * @param omissions why some samples are not counted
 */
public record Growth(
    Operator operator,
    Scale scale,
    List<Point> points,
    OptionalInt stoppedAt,
    Set<Omission> omissions) {
  /** What keeps a sample from being counted. */
  public enum Omission {
    /** A fun has no rule for a call, or meets an undefined value. */
    NO_RESULT,
    /** It needs an extern, and a report calls none. */
    EXTERN,
    /** At some size, nearly every term that was drawn had a redex or a repeat. */
    NOT_NORMAL
  }

  /** The steps for operands of one size. */
  public record Point(int size, int samples, long least, double mean, long most) {}
}
