package org.ddrs.generator.internal.back.ir;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Range;

/**
 * A statement, with all that can follow it. Every path through a block returns, throws or jumps.
 */
public sealed interface Block
    permits Block.Return,
        Block.Unreachable,
        Cached,
        Memoised,
        MissingCase,
        Search,
        Search.Retry,
        Tell,
        Try,
        Block.Rule,
        Block.Let,
        Block.Step,
        Block.Store,
        Block.Match,
        Block.Select,
        Block.If,
        Block.Loop,
        Block.Continue,
        Block.Join,
        Block.Jump {
  <R> R accept(BlockVisitor<R> visitor);

  /** The same statement, with its own values and the blocks right after it changed, in order. */
  Block map(UnaryOperator<Value> value, UnaryOperator<Block> next);

  /** The locals that it declares for one of its {@link #next} blocks. */
  default List<Local> declares(int branch) {
    return List.of();
  }

  /** The values that this statement computes itself. */
  default List<Value> values() {
    List<Value> values = new ArrayList<>(2);
    map(collecting(values), next -> next);
    return values;
  }

  /** The blocks that may run next. */
  default List<Block> next() {
    List<Block> blocks = new ArrayList<>(2);
    map(value -> value, collecting(blocks));
    return blocks;
  }

  private static <T> UnaryOperator<T> collecting(List<T> items) {
    return item -> {
      items.add(item);
      return item;
    };
  }

  default Block with(List<Block> next) {
    Iterator<Block> others = next.iterator();
    return map(value -> value, old -> others.next());
  }

  /** Changes every block inside this one, innermost first, and then the result. */
  default Block rewrite(UnaryOperator<Block> change) {
    return change.apply(map(value -> value, next -> next.rewrite(change)));
  }

  /** Applies a function to the values of this statement, and of all that follow it. */
  default Block mapValues(UnaryOperator<Value> change) {
    return map(change, next -> next.mapValues(change));
  }

  /** Like {@link #map}, for a change to how arguments are read: rules' variables follow it. */
  default Block substitute(UnaryOperator<Value> value, UnaryOperator<Block> next) {
    return map(value, next);
  }

  /** Puts values in the place of locals, throughout. */
  default Block substitute(Map<? extends Value, ? extends Value> values) {
    UnaryOperator<Value> change =
        value ->
            value instanceof Local ? Objects.requireNonNullElse(values.get(value), value) : value;
    return substitute(value -> value.rewrite(change), next -> next.substitute(values));
  }

  /** This block and all blocks inside it, in preorder. */
  default Stream<Block> all() {
    List<Block> all = new ArrayList<>();
    for (Deque<Block> pending = new ArrayDeque<>(List.of(this)); !pending.isEmpty(); ) {
      all.add(pending.pop());
      List<Block> next = all.get(all.size() - 1).next();
      for (int i = next.size() - 1; i >= 0; i--) {
        pending.push(next.get(i));
      }
    }
    return all.stream();
  }

  /** The locals that this block uses and does not declare, in a fixed order. */
  default Set<Local> freeLocals() {
    return Local.freeIn(this);
  }

  /** Ends the method. */
  record Return(Value value) implements Block {
    @Override
    public Block map(UnaryOperator<Value> change, UnaryOperator<Block> next) {
      return new Return(change.apply(value));
    }

    @Override
    public <R> R accept(BlockVisitor<R> visitor) {
      return visitor.returns(this);
    }
  }

  /** No arguments in normal form lead here. */
  record Unreachable() implements Block {
    @Override
    public Block map(UnaryOperator<Value> value, UnaryOperator<Block> next) {
      return this;
    }

    @Override
    public <R> R accept(BlockVisitor<R> visitor) {
      return visitor.unreachable();
    }
  }

  /** Marks where a left side has matched: what follows tests a condition, or gives the result. */
  record Rule(Origin origin, Block rest) implements Block {
    @Override
    public Block map(UnaryOperator<Value> value, UnaryOperator<Block> next) {
      return new Rule(origin, next.apply(rest));
    }

    @Override
    public Block substitute(UnaryOperator<Value> value, UnaryOperator<Block> next) {
      return new Rule(origin.map(value), next.apply(rest));
    }

    @Override
    public <R> R accept(BlockVisitor<R> visitor) {
      return visitor.rule(this);
    }
  }

  /** Names a value. */
  record Let(Local local, Value value, Block rest) implements Block {
    @Override
    public List<Local> declares(int branch) {
      return List.of(local);
    }

    @Override
    public Block map(UnaryOperator<Value> change, UnaryOperator<Block> next) {
      return new Let(local, change.apply(value), next.apply(rest));
    }

    @Override
    public <R> R accept(BlockVisitor<R> visitor) {
      return visitor.let(this);
    }
  }

  /** Counts steps, and throws if the meter has run out. */
  record Step(Value meter, int count, Block rest) implements Block {

    @Override
    public Block map(UnaryOperator<Value> value, UnaryOperator<Block> next) {
      return new Step(value.apply(meter), count, next.apply(rest));
    }

    @Override
    public <R> R accept(BlockVisitor<R> visitor) {
      return visitor.step(this);
    }
  }

  /** Stores a value in an array. */
  record Store(Value array, int place, Value value, Block rest) implements Block {
    @Override
    public Block map(UnaryOperator<Value> change, UnaryOperator<Block> next) {
      return new Store(change.apply(array), place, change.apply(value), next.apply(rest));
    }

    @Override
    public <R> R accept(BlockVisitor<R> visitor) {
      return visitor.store(this);
    }
  }

  /**
   * Branches on the constructor of a term, which may be evaluated once for each arm. Each arm
   * declares a {@linkplain Local#refined refined} local for the term. With no {@code otherwise},
   * one of the arms is known to apply.
   */
  record Match(Value term, List<Arm<Local>> arms, Optional<Block> otherwise) implements Block {
    /** The arm of a constructor, if it has one. */
    public Optional<Arm<Local>> arm(Operator constructor) {
      Type type = new Type.OfConstructor(constructor);
      return arms.stream().filter(arm -> arm.label().type().equals(type)).findFirst();
    }

    @Override
    public List<Local> declares(int branch) {
      return branch < arms.size() ? List.of(arms.get(branch).label()) : List.of();
    }

    @Override
    public Block map(UnaryOperator<Value> value, UnaryOperator<Block> next) {
      return new Match(value.apply(term), Arm.map(arms, next), otherwise.map(next));
    }

    @Override
    public <R> R accept(BlockVisitor<R> visitor) {
      return visitor.match(this);
    }
  }

  /** Branches on an index that is known to be in one of the ranges, which ascend. */
  record Select(Value index, List<Arm<Range>> arms) implements Block {
    @Override
    public Block map(UnaryOperator<Value> value, UnaryOperator<Block> next) {
      return new Select(value.apply(index), Arm.map(arms, next));
    }

    @Override
    public <R> R accept(BlockVisitor<R> visitor) {
      return visitor.select(this);
    }
  }

  /** Branches on a Boolean. */
  record If(Value condition, Block holds, Block fails) implements Block {
    @Override
    public Block map(UnaryOperator<Value> value, UnaryOperator<Block> next) {
      return new If(value.apply(condition), next.apply(holds), next.apply(fails));
    }

    @Override
    public <R> R accept(BlockVisitor<R> visitor) {
      return visitor.test(this);
    }
  }

  /**
   * The whole body of a method that has a {@link Continue}. With a hole, the loop builds a chain of
   * cells from the root down, and a {@link Return} puts its value in the hole of the last cell.
   *
   * @param first the parameter with the first cell, if the caller has built that
   */
  record Loop(Optional<Hole> hole, Optional<Local> first, Block body) implements Block {
    public Loop(Optional<Hole> hole, Block body) {
      this(hole, Optional.empty(), body);
    }

    @Override
    public Block map(UnaryOperator<Value> value, UnaryOperator<Block> next) {
      return new Loop(hole, first, next.apply(body));
    }

    @Override
    public <R> R accept(BlockVisitor<R> visitor) {
      return visitor.loop(this);
    }
  }

  /**
   * Stores the cell, if there is one, at the end of the loop's chain. Then it assigns the method's
   * parameters, and jumps to the start of the loop.
   *
   * @param cell a new term with a {@link Primitive#HOLE}, or an old one that nothing else refers to
   */
  record Continue(Optional<Value> cell, List<Value> arguments) implements Block {
    @Override
    public Block map(UnaryOperator<Value> value, UnaryOperator<Block> next) {
      return new Continue(cell.map(value), arguments.stream().map(value).toList());
    }

    @Override
    public <R> R accept(BlockVisitor<R> visitor) {
      return visitor.continues(this);
    }
  }

  /** Declares a body that several branches share, and runs the rest, in which they jump to it. */
  record Join(JoinPoint point, Block body, Block rest) implements Block {
    @Override
    public List<Local> declares(int branch) {
      return branch == 0 ? point.captured() : List.of();
    }

    @Override
    public Block map(UnaryOperator<Value> value, UnaryOperator<Block> next) {
      return new Join(point, next.apply(body), next.apply(rest));
    }

    @Override
    public <R> R accept(BlockVisitor<R> visitor) {
      return visitor.join(this);
    }
  }

  /** Goes on with the body of a {@link Join}. */
  record Jump(JoinPoint point) implements Block {
    @Override
    public List<Value> values() {
      return List.copyOf(point.captured());
    }

    @Override
    public Block map(UnaryOperator<Value> value, UnaryOperator<Block> next) {
      return this;
    }

    @Override
    public <R> R accept(BlockVisitor<R> visitor) {
      return visitor.jump(this);
    }
  }
}
