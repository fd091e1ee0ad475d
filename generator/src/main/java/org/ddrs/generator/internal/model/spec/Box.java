package org.ddrs.generator.internal.model.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The tuples of indices that have each index in its range. */
public record Box(List<Range> ranges) {
  /** The last index runs fastest. */
  public List<List<Integer>> tuples() {
    Stream<List<Integer>> tuples = Stream.of(List.of());
    for (Range range : ranges) {
      tuples =
          tuples.flatMap(
              front ->
                  range
                      .values()
                      .mapToObj(value -> Stream.concat(front.stream(), Stream.of(value)).toList()));
    }
    return tuples.toList();
  }

  /**
   * Disjoint boxes that hold just these tuples, which are equally long. Tuples that fill one box
   * give just that box.
   */
  public static List<Box> cover(List<List<Integer>> tuples) {
    List<Box> boxes =
        tuples.stream()
            .distinct()
            .map(tuple -> new Box(tuple.stream().map(Range::of).toList()))
            .toList();
    for (int axis = tuples.get(0).size() - 1; axis >= 0; axis--) {
      boxes = joinAlong(axis, boxes);
    }
    return boxes;
  }

  private static List<Box> joinAlong(int axis, List<Box> boxes) {
    Map<Box, TreeSet<Integer>> lines = new LinkedHashMap<>();
    for (Box box : boxes) {
      lines
          .computeIfAbsent(box.with(axis, Range.of(0)), key -> new TreeSet<>())
          .add(box.ranges.get(axis).low());
    }
    List<Box> joined = new ArrayList<>();
    lines.forEach(
        (line, values) -> {
          int low = values.first();
          for (int value : values) {
            Integer next = values.higher(value);
            if (next == null || next != value + 1) {
              joined.add(line.with(axis, new Range(low, value)));
              low = next == null ? low : next;
            }
          }
        });
    return joined;
  }

  private Box with(int axis, Range range) {
    List<Range> changed = new ArrayList<>(ranges);
    changed.set(axis, range);
    return new Box(List.copyOf(changed));
  }
}
