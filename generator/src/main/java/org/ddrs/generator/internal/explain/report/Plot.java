package org.ddrs.generator.internal.explain.report;

import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.LongStream;
import org.ddrs.generator.internal.explain.measure.Growth;

/**
 * Where the marks of a plot go, in the units of its picture.
 *
 * @param isLogarithmic whether the axis of the steps is logarithmic
 */
public record Plot(boolean isLogarithmic, List<Tick> sizes, List<Tick> steps, List<Mark> marks) {
  /** The frame, which the template also draws. */
  private static final double LEFT = 46;

  private static final double RIGHT = 308;
  private static final double TOP = 12;
  private static final double BOTTOM = 162;

  private static final int GAPS = 7;

  /** The axis of the steps goes at least this high, so that noise does not look like growth. */
  private static final int LOWEST = 5;

  /** A label on an axis. */
  public record Tick(double place, String label) {}

  /** A measurement. */
  public record Mark(Growth.Point point, double x, double least, double mean, double most) {}

  /** Takes at least one point. On a logarithmic axis, less than one step is drawn as one. */
  static Plot of(List<Growth.Point> points, boolean isLogarithmic) {
    List<Long> sizes = evenly(points.get(points.size() - 1).size());
    long most = points.stream().mapToLong(Growth.Point::most).max().orElseThrow();
    List<Long> steps = isLogarithmic ? powers(most) : evenly(Math.max(LOWEST, most));
    DoubleUnaryOperator scale =
        isLogarithmic ? value -> StrictMath.log(Math.max(1, value)) : value -> value;
    double height = scale.applyAsDouble(last(steps));
    DoubleUnaryOperator x = size -> LEFT + (RIGHT - LEFT) * size / last(sizes);
    DoubleUnaryOperator y = value -> BOTTOM - (BOTTOM - TOP) * scale.applyAsDouble(value) / height;
    return new Plot(
        isLogarithmic,
        ticks(sizes, x),
        ticks(steps, y),
        points.stream()
            .map(
                point ->
                    new Mark(
                        point,
                        x.applyAsDouble(point.size()),
                        y.applyAsDouble((double) point.least()),
                        y.applyAsDouble(point.mean()),
                        y.applyAsDouble((double) point.most())))
            .toList());
  }

  private static double last(List<Long> values) {
    return values.get(values.size() - 1).doubleValue();
  }

  /** Ticks from 0 to a value or just beyond, spaced by 1, 2 or 5 times a power of ten. */
  private static List<Long> evenly(long most) {
    long gap =
        LongStream.iterate(1, power -> 10 * power)
            .flatMap(power -> LongStream.of(power, 2 * power, 5 * power))
            .filter(each -> each * GAPS >= most)
            .findFirst()
            .orElseThrow();
    return LongStream.iterate(0, value -> value - gap < most, value -> value + gap)
        .boxed()
        .toList();
  }

  private static List<Long> powers(long most) {
    return LongStream.iterate(1, value -> value < 10 * Math.max(2, most), value -> 10 * value)
        .boxed()
        .toList();
  }

  private static List<Tick> ticks(List<Long> values, DoubleUnaryOperator place) {
    NumberFormat format =
        NumberFormat.getCompactNumberInstance(Locale.US, NumberFormat.Style.SHORT);
    format.setMaximumFractionDigits(1);
    return values.stream()
        .map(value -> new Tick(place.applyAsDouble(value.doubleValue()), format.format(value)))
        .toList();
  }
}
