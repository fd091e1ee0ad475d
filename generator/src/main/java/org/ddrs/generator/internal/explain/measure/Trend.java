package org.ddrs.generator.internal.explain.measure;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The kind of curve that fits some measurements. It says nothing of sizes beyond them.
 *
 * @param rate for a linear one, the steps that a unit of size adds; for an exponential one, the
 *     factor that it multiplies them by; else the power of the size
 */
public record Trend(Kind kind, double rate) {
  private static final int LEAST_POINTS = 4;

  /** The powers of the size at which one kind ends and the next begins. */
  private static final double[] BORDERS = {0.25, 0.75, 1.3, 1.7, 2.3};

  private static final double STRAIGHT = 0.002;

  /** Those from {@code FLAT} to {@code HIGHER} are in the order of their powers. */
  public enum Kind {
    FLAT,
    SUBLINEAR,
    LINEAR,
    SUPERLINEAR,
    QUADRATIC,
    HIGHER,
    EXPONENTIAL,
    TOO_FEW
  }

  /** A least-squares line, and the fraction of the variance that it does not explain. */
  private record Line(double slope, double residue) {
    static Line fit(
        List<Growth.Point> points,
        ToDoubleFunction<Growth.Point> x,
        ToDoubleFunction<Growth.Point> y) {
      double variance = covariance(points, x, x);
      double slope = covariance(points, x, y) / variance;
      return new Line(slope, 1 - slope * slope * variance / covariance(points, y, y));
    }

    private static double covariance(
        List<Growth.Point> points,
        ToDoubleFunction<Growth.Point> x,
        ToDoubleFunction<Growth.Point> y) {
      double meanX = points.stream().mapToDouble(x).average().orElseThrow();
      double meanY = points.stream().mapToDouble(y).average().orElseThrow();
      return points.stream()
          .mapToDouble(point -> (x.applyAsDouble(point) - meanX) * (y.applyAsDouble(point) - meanY))
          .sum();
    }
  }

  /** Fits a curve. It drops the smallest third of the sizes, where lower-order terms dominate. */
  public static Trend of(List<Growth.Point> all) {
    if (all.size() < LEAST_POINTS) {
      return new Trend(Kind.TOO_FEW, 0);
    }
    List<Growth.Point> points =
        all.subList(Math.min(all.size() / 3, all.size() - LEAST_POINTS), all.size());
    ToDoubleFunction<Growth.Point> logarithm = point -> StrictMath.log1p(point.mean());
    Line power = Line.fit(points, point -> StrictMath.log(point.size()), logarithm);
    Line exponential = Line.fit(points, Growth.Point::size, logarithm);
    Kind kind =
        Kind.values()[
            (int) DoubleStream.of(BORDERS).filter(border -> border <= power.slope()).count()];
    if (kind == Kind.HIGHER && exponential.residue() < power.residue()) {
      return new Trend(Kind.EXPONENTIAL, StrictMath.exp(exponential.slope()));
    }
    // A large constant term makes a straight line look like a low power.
    Line line = Line.fit(points, Growth.Point::size, Growth.Point::mean);
    return kind == Kind.LINEAR || (kind == Kind.SUBLINEAR && line.residue() < STRAIGHT)
        ? new Trend(Kind.LINEAR, line.slope())
        : new Trend(kind, power.slope());
  }
}
