package org.ddrs.generator.internal.analyse;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.spec.Operator;
import org.ddrs.generator.internal.spec.Parameter;
import org.ddrs.generator.internal.spec.Range;
import org.ddrs.generator.internal.spec.Symbol;

/**
 * The symbols that can stand at some place in a normal form.
 *
 * @param ranges for each operator, a range around the possible values of each of its indices
 */
public record Heads(Map<Operator, List<Range>> ranges) {
  static final Heads NONE = new Heads(Map.of());

  static Heads of(Symbol symbol) {
    return new Heads(Map.of(symbol.operator(), symbol.indices().stream().map(Range::of).toList()));
  }

  static Heads union(Stream<Heads> all) {
    Map<Operator, List<Range>> ranges = new HashMap<>();
    all.forEach(heads -> heads.ranges.forEach((op, own) -> ranges.merge(op, own, Heads::hull)));
    return new Heads(Map.copyOf(ranges));
  }

  private static List<Range> hull(List<Range> a, List<Range> b) {
    return IntStream.range(0, a.size()).mapToObj(i -> a.get(i).hull(b.get(i))).toList();
  }

  public boolean contains(Operator operator) {
    return ranges.containsKey(operator);
  }

  /** The possible values of an index of one of these operators. */
  public Range range(Operator operator, Parameter.Index index) {
    return requireNonNull(ranges.get(operator)).get(operator.indices().indexOf(index));
  }
}
