package org.ddrs.generator.internal.back.passes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Arm;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.RunOperation;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * What is known at a statement, from the statements on the way to it. The object changes as a
 * traversal goes on, so it is valid only during the call that receives it.
 */
final class Facts {
  /** A statement on the way, and which of its next blocks was taken. */
  record Edge(Block from, int branch) {}

  private final Deque<Edge> edges = new ArrayDeque<>();
  private final Map<Value, Local> refined = new LinkedHashMap<>();

  /** What a refined local was matched on, or what a named one was set to. */
  private final Map<Value, Value> sources = new HashMap<>();

  private final Map<Value, Range> ranges = new HashMap<>();
  private final Map<Value, Value.Literal> literals = new HashMap<>();

  private Facts() {}

  /** Changes every statement of a method, innermost first, given what is known just before it. */
  static Method rewrite(Method method, BiFunction<Block, Facts, Block> change) {
    return method.with(new Facts().rewrite(method.body(), change));
  }

  /** Shows every statement of a method, with what is known just before it. */
  static void visit(Method method, BiConsumer<Block, Facts> visitor) {
    rewrite(
        method,
        (block, facts) -> {
          visitor.accept(block, facts);
          return block;
        });
  }

  /** Changes every statement of a block that is to stand at the current one. */
  Block rewrite(Block block, BiFunction<Block, Facts, Block> change) {
    List<Block> next = new ArrayList<>(block.next());
    for (int i = 0; i < next.size(); i++) {
      List<Runnable> undo = enter(block, i);
      next.set(i, rewrite(next.get(i), change));
      undo.forEach(Runnable::run);
    }
    return change.apply(next.isEmpty() ? block : block.with(next), this);
  }

  /** Computes something on the assumption that a match has declared a refined local for a term. */
  <T> T assuming(Value term, Local local, Supplier<T> result) {
    Arm<Local> arm = new Arm<>(local, new Block.Unreachable());
    return after(new Block.Match(term, List.of(arm), Optional.empty()), result);
  }

  /** Computes something on the assumption that an index lies in a range. */
  <T> T assuming(Value index, Range range, Supplier<T> result) {
    return after(
        new Block.Select(index, List.of(new Arm<>(range, new Block.Unreachable()))), result);
  }

  private <T> T after(Block test, Supplier<T> result) {
    List<Runnable> undo = enter(test, 0);
    T found = result.get();
    undo.forEach(Runnable::run);
    return found;
  }

  /** Goes on to a block after a statement, and gives what takes that back. */
  private List<Runnable> enter(Block block, int branch) {
    List<Runnable> undo = new ArrayList<>(List.of(edges::pop));
    edges.push(new Edge(block, branch));
    learn(block, branch, undo);
    return undo;
  }

  /** To learn nothing from a statement is always safe. */
  private void learn(Block block, int branch, List<Runnable> undo) {
    if (block instanceof Block.Match match && branch < match.arms().size()) {
      put(refined, match.term(), match.arms().get(branch).label(), undo);
      put(sources, match.arms().get(branch).label(), match.term(), undo);
    } else if (block instanceof Block.Select select) {
      narrow(select.index(), select.arms().get(branch).label(), undo);
    } else if (block instanceof Block.Rule rule) {
      rule.origin().ranges().forEach((index, range) -> put(ranges, index, range, undo));
    } else if (block instanceof Block.Let let) {
      put(sources, let.local(), let.value(), undo);
    } else if (block instanceof Block.If test
        && branch == 0
        && Primitive.EQUAL.gives(test.condition())
        && test.condition().part(0).isPath()
        && test.condition().part(1) instanceof Value.Literal literal) {
      put(literals, test.condition().part(0), literal, undo);
    }
  }

  private void narrow(Value index, Range range, List<Runnable> undo) {
    Range wider = ranges.get(index);
    if (wider == null) {
      put(ranges, index, range, undo);
    } else if (wider.intersects(range)) {
      ranges.put(index, wider.intersection(range));
      undo.add(() -> ranges.put(index, wider));
    }
  }

  private static <T> void put(Map<Value, T> map, Value key, T value, List<Runnable> undo) {
    if (map.putIfAbsent(key, value) == null) {
      undo.add(() -> map.remove(key));
    }
  }

  /** The way to the statement, nearest first. */
  Stream<Edge> edges() {
    return edges.stream();
  }

  /** The local that a match has declared for a term, which tells its constructor. */
  Optional<Local> refined(Value term) {
    return Optional.ofNullable(term.isPath() ? refined.get(term) : null);
  }

  static Operator constructor(Local refined) {
    return ((Type.OfConstructor) refined.type()).operator();
  }

  Optional<Range> range(Value index) {
    if (Primitive.ADD.gives(index) && index.part(1) instanceof Value.Index more) {
      return range(index.part(0))
          .filter(own -> more.value() >= 0 && own.high() <= Integer.MAX_VALUE - more.value())
          .map(own -> new Range(own.low() + more.value(), own.high() + more.value()));
    }
    return index instanceof Value.Index fixed
        ? Optional.of(Range.of(fixed.value()))
        : Optional.ofNullable(ranges.get(index));
  }

  Optional<Term.Literal> literal(Value value) {
    Value known = value.isPath() ? literals.get(value) : value;
    return known instanceof Value.Literal literal ? Optional.of(literal.term()) : Optional.empty();
  }

  /** The value itself, or what it was set to or matched on if it is a local. */
  Value resolve(Value value) {
    Value source = value instanceof Local ? sources.get(value) : null;
    return source == null ? value : resolve(source);
  }

  /** The term that a value is a proper subterm of, if it reads one. */
  Optional<Value> parent(Value value) {
    boolean reads =
        value instanceof Value.Field
            || RunOperation.BASE.gives(value)
            || RunOperation.DROP.gives(value);
    return reads && value.part(0).type() instanceof Type.OfConstructor
        ? Optional.of(resolve(value.part(0)))
        : Optional.empty();
  }

  /** The outermost term that a value is, or is a subterm of. */
  Value root(Value value) {
    Value resolved = resolve(value);
    return parent(resolved).map(this::root).orElse(resolved);
  }

  /** Whether a value is known to equal what a path reads. */
  boolean isSame(Value value, Value path) {
    Value term = resolve(value);
    if (term instanceof Value.Index fixed) {
      return Range.of(fixed.value()).equals(ranges.get(path));
    }
    Local known = refined.get(path);
    if (known == null || !term.operator().equals(Optional.of(constructor(known)))) {
      return term.equals(path) || term.equals(literals.get(path));
    }
    List<Value> fields = Value.Field.of(known, constructor(known));
    return IntStream.range(0, fields.size()).allMatch(i -> isSame(term.part(i), fields.get(i)));
  }

  /** The path to a matched subterm of the arguments that equals a value. */
  Optional<Value> matched(Value value) {
    return refined.keySet().stream().filter(path -> isSame(value, path)).findFirst();
  }
}
