package org.ddrs.generator.internal.back.passes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.back.ir.Arm;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.JoinPoint;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Search;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Range;

/**
 * Moves pieces of a method into methods of their own until it is small enough. HotSpot never
 * compiles a method of over 8,000 bytes, and javac recurses as deep as the source nests.
 *
 * <pre>
 * case succ:                becomes    case succ:
 *   (a large block)                      return fPart1(succ, y)
 * </pre>
 *
 * <p>This is sound because a block returns on every path, once its jumps have become calls. Those
 * calls take stack, which the jumps did not.
 */
final class Splitting {
  private static final int HUGE_METHOD = 8000;
  private static final Size BLOCK = new Size(6000, 24);
  private static final Size VALUE = new Size(1500, 24);

  /** A branch with more arms than this is halved, rather than have its arms moved one by one. */
  private static final int FEW_ARMS = 4;

  /** A value up to this size takes about as much room as a call of a part would. */
  private static final Size SMALL = new Size(16, 2);

  /** The parameters of a static method, among which a long or a double counts as two. */
  private static final int PARAMETER_SLOTS = 255;

  private final Method method;
  private final Worklist worklist;
  private final List<Method> parts = new ArrayList<>();

  /** The call that has taken the place of each join point. */
  private final Map<JoinPoint, Block> joins = new HashMap<>();

  private final boolean keepsJoins;

  /** Whether a part needs more locals than can be passed. With a {@link Frame}, none does. */
  private boolean hasTooManyLocals;

  private Splitting(Method method, Worklist worklist) {
    this.method = method;
    this.worklist = worklist;
    this.keepsJoins = method.has(Block.Join.class) && Size.of(method.body()).fits(BLOCK);
  }

  static Program split(Program program) {
    Worklist names = new Worklist(program);
    List<Method> methods = new ArrayList<>();
    for (Method method : program.methods()) {
      methods.addAll(
          new Splitting(method, names)
              .split()
              .or(() -> new Splitting(Frame.spill(method), names).split())
              .orElseThrow());
    }
    return program.with(methods);
  }

  /** The method, and then its parts. */
  private Optional<List<Method>> split() {
    Block body =
        method.body() instanceof Block.Loop loop
            ? new Block.Loop(loop.hole(), fit(loop.body()))
            : fit(method.body());
    if (body instanceof Block.Loop loop && !method.with(body).has(Block.Continue.class)) {
      body = loop.body();
    }
    parts.add(0, method.with(body));
    return hasTooManyLocals ? Optional.empty() : Optional.of(parts);
  }

  /** An equivalent block that fits in a method. */
  private Block fit(Block block) {
    if (block instanceof Block.Join join && !keepsJoins) {
      joins.put(join.point(), outline(fit(join.body())));
      return fit(join.rest());
    } else if (block instanceof Block.Jump jump) {
      return joins.getOrDefault(jump.point(), block);
    }
    Block inner = block.map(this::fit, this::fit);
    return keepsJoins || hasTooManyLocals ? inner : shrink(inner);
  }

  /** Takes a block whose values and inner blocks fit. */
  private Block shrink(Block block) {
    if (Size.of(block).fits(BLOCK)) {
      return block;
    }
    boolean isInSearch = Search.isNeededBy(block);
    if (!isInSearch && block instanceof Block.Match match && match.arms().size() > FEW_ARMS) {
      int half = match.arms().size() / 2;
      Block second = new Block.Match(match.term(), from(match.arms(), half), match.otherwise());
      return shrink(
          new Block.Match(
              match.term(), match.arms().subList(0, half), Optional.of(outline(shrink(second)))));
    }
    if (!isInSearch && block instanceof Block.Select select && select.arms().size() > FEW_ARMS) {
      int half = select.arms().size() / 2;
      return new Block.Select(
          select.index(),
          List.of(
              arm(select.index(), select.arms().subList(0, half)),
              arm(select.index(), from(select.arms(), half))));
    }
    List<Block> next = new ArrayList<>(block.next());
    for (int i : largestFirst(next, Size::of, BLOCK)) {
      if (!Size.of(block.with(next)).fits(BLOCK) && !Search.isNeededBy(next.get(i))) {
        next.set(i, outline(next.get(i)));
      }
    }
    // The tests of a search stay in its loop, however large that is.
    hasTooManyLocals |=
        !isInSearch
            && !(block instanceof Search)
            && Size.of(block.with(next)).bytes() > HUGE_METHOD;
    return block.with(next);
  }

  private Arm<Range> arm(Value index, List<Arm<Range>> arms) {
    Range hull = arms.get(0).label().hull(arms.get(arms.size() - 1).label());
    return new Arm<>(hull, outline(shrink(new Block.Select(index, arms))));
  }

  private Value fit(Value value) {
    if (value.parts().stream().allMatch(part -> part.parts().isEmpty())) {
      return value;
    }
    Value fitted = value.map(this::fit);
    if (hasTooManyLocals || Size.of(fitted).fits(VALUE)) {
      return fitted;
    }
    for (int i : largestFirst(fitted.parts(), Size::of, VALUE)) {
      Size part = Size.of(fitted.part(i));
      if (!part.fits(SMALL) && !Size.of(fitted).fits(VALUE)) {
        hasTooManyLocals |= part.bytes() > BLOCK.bytes();
        fitted = fitted.with(i, part(new Block.Return(fitted.part(i)), fitted.part(i).type()));
      }
    }
    return fitted;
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

  /** Makes a method of a block that fits, and gives the block that calls it. */
  private Block outline(Block block) {
    Block calling =
        block.rewrite(own -> own instanceof Block.Continue jump ? method.asCall(jump) : own);
    return new Block.Return(part(calling, method.label().result()));
  }

  private Value part(Block body, Type result) {
    List<Local> parameters = List.copyOf(body.freeLocals());
    hasTooManyLocals |= Local.slots(parameters) > PARAMETER_SLOTS;
    parts.add(worklist.part(method.label().operator(), result, parameters, body));
    return new Value.Call(parts.get(parts.size() - 1).label(), List.copyOf(parameters));
  }

  private static <T> List<T> from(List<T> list, int start) {
    return list.subList(start, list.size());
  }
}
