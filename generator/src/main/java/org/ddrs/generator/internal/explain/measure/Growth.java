package org.ddrs.generator.internal.explain.measure;

import java.util.List;
import java.util.OptionalInt;
import org.ddrs.generator.internal.model.spec.Operator;

/**
 * The innermost steps that an operator took on random normal forms, by their size.
 *
 * @param stoppedAt the size that the budget was too small for, if there was one
 */
public record Growth(Operator operator, Scale scale, List<Point> points, OptionalInt stoppedAt) {
  /** The steps for operands of one size. */
  public record Point(int size, int samples, long least, double mean, long most) {}
}
