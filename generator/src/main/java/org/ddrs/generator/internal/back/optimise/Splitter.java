package org.ddrs.generator.internal.back.optimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.spec.Range;

/**
 * Moves pieces of a method into methods of their own until it is small enough. HotSpot never
 * compiles a method of over 8,000 bytes, and javac recurses as deep as the source nests.
 */
final class Splitter {
  private static final int HUGE_METHOD = 8000;
  static final Size BLOCK = new Size(6000, 24);
  private static final Size VALUE = new Size(1500, 24);

  /** A branch with more arms than this is halved, rather than have its arms moved one by one. */
  private static final int FEW_ARMS = 4;

  /** A value up to this size takes about as much room as a call of a part would. */
  private static final Size SMALL = new Size(16, 2);

  /** The parameters of a static method, among which a long counts as two. */
  private static final int PARAMETER_SLOTS = 255;

  /** A part would need more parameters than Java allows. With a {@link Frame}, none does. */
  static final class TooManyLocals extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Type result;
  private final Supplier<Method.Label> labels;
  private final List<Method> parts = new ArrayList<>();

  /** Takes the type of the method's result, and what gives each part a label. */
  Splitter(Type result, Supplier<Method.Label> labels) {
    this.result = result;
    this.labels = labels;
  }

  List<Method> parts() {
    return parts;
  }

  /** An equivalent block that fits in a method. */
  Block fit(Block block) {
    List<Value> values = new ArrayList<>(block.values());
    values.replaceAll(this::fit);
    if (block instanceof Block.If) {
      values.replaceAll(side -> Size.of(side).fits(VALUE) ? side : outline(side));
    }
    Block fitted = shrink(block.with(values, block.next().stream().map(this::fit).toList()));
    if (Size.of(fitted).bytes() > HUGE_METHOD) {
      throw new TooManyLocals();
    }
    return fitted;
  }

  /** Takes a block whose values and inner blocks fit. */
  private Block shrink(Block block) {
    if (Size.of(block).fits(BLOCK)) {
      return block;
    }
    if (block instanceof Block.Match match && match.arms().size() > FEW_ARMS) {
      int half = match.arms().size() / 2;
      Block second = new Block.Match(match.term(), from(match.arms(), half), match.otherwise());
      return shrink(
          new Block.Match(
              match.term(), match.arms().subList(0, half), Optional.of(outline(shrink(second)))));
    }
    if (block instanceof Block.Select select && select.arms().size() > FEW_ARMS) {
      int half = select.arms().size() / 2;
      return new Block.Select(
          select.index(),
          List.of(
              arm(select.index(), select.arms().subList(0, half)),
              arm(select.index(), from(select.arms(), half))));
    }
    List<Block> next = new ArrayList<>(block.next());
    for (int i : largestFirst(next, Size::of, BLOCK)) {
      if (!Size.of(block.with(block.values(), next)).fits(BLOCK)) {
        next.set(i, outline(next.get(i)));
      }
    }
    return block.with(block.values(), List.copyOf(next));
  }

  private Block.Arm<Range> arm(Value index, List<Block.Arm<Range>> arms) {
    Range hull = arms.get(0).label().hull(arms.get(arms.size() - 1).label());
    return new Block.Arm<>(hull, outline(shrink(new Block.Select(index, arms))));
  }

  private Value fit(Value value) {
    if (value.parts().stream().allMatch(part -> part.parts().isEmpty())) {
      return value;
    }
    List<Value> inner = new ArrayList<>(value.parts());
    inner.replaceAll(this::fit);
    for (int i : largestFirst(inner, Size::of, VALUE)) {
      Value part = inner.get(i);
      if (!Size.of(value.with(inner)).fits(VALUE) && !Size.of(part).fits(SMALL)) {
        inner.set(i, outline(part));
      }
    }
    return value.with(List.copyOf(inner));
  }

  /** The positions of the items: those that are too deep first, and then by size. */
  private static <T> List<Integer> largestFirst(
      List<T> items, Function<T, Size> measure, Size limit) {
    List<Size> sizes = items.stream().map(measure).toList();
    Comparator<Size> order =
        Comparator.comparing((Size size) -> size.depth() >= limit.depth())
            .thenComparing(Size::bytes);
    return IntStream.range(0, items.size())
        .boxed()
        .sorted(Comparator.comparing(sizes::get, order.reversed()))
        .toList();
  }

  /** A block that runs another, which has no free locals, only the first time. */
  Block once(Block body) {
    Block fitted = fit(body);
    return new Block.Once(
        new Value.Constant(0),
        1,
        fitted instanceof Block.Return end ? end.value() : part(fitted, result));
  }

  /** Makes a method of a block that fits, and gives the block that calls it. */
  Block outline(Block block) {
    return new Block.Return(part(block, result));
  }

  private Value outline(Value value) {
    if (Size.of(value).bytes() > BLOCK.bytes()) {
      throw new TooManyLocals();
    }
    return part(new Block.Return(value), value.type());
  }

  private Value part(Block body, Type type) {
    List<Local> parameters = List.copyOf(body.freeLocals());
    if (parameters.stream().mapToInt(each -> Type.isLong(each.type()) ? 2 : 1).sum()
        > PARAMETER_SLOTS) {
      throw new TooManyLocals();
    }
    Method.Label label = labels.get();
    parts.add(new Method(label, parameters, type, body));
    return new Value.Call(label, type, List.copyOf(parameters));
  }

  private static <T> List<T> from(List<T> list, int start) {
    return list.subList(start, list.size());
  }
}
