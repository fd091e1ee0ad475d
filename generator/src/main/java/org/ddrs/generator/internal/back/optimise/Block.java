package org.ddrs.generator.internal.back.optimise;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Scheme;

/** Statements that return on every path, so any block can become a method of its own. */
public sealed interface Block {
  /** The values that this statement computes itself. */
  default List<Value> values() {
    return List.of();
  }

  /** The blocks that may run next. */
  default List<Block> next() {
    return List.of();
  }

  /** The same statement, with others in the place of its {@link #values} and {@link #next}. */
  default Block with(List<Value> values, List<Block> next) {
    if (this instanceof Return) {
      return new Return(values.get(0));
    } else if (this instanceof Once once) {
      return new Once(values.get(0), once.size(), values.get(1));
    } else if (this instanceof Comment comment) {
      return new Comment(comment.text(), comment.origin(), next.get(0));
    } else if (this instanceof Step step) {
      return new Step(step.meter(), next.get(0));
    } else if (this instanceof Let let) {
      return new Let(let.local(), values.get(0), next.get(0));
    } else if (this instanceof Store store) {
      return new Store(store.frame(), store.place(), values.get(1), next.get(0));
    } else if (this instanceof Match match) {
      Optional<Block> otherwise = match.otherwise().map(old -> next.get(next.size() - 1));
      return new Match(values.get(0), rebuild(match.arms(), next), otherwise);
    } else if (this instanceof Select select) {
      return new Select(values.get(0), rebuild(select.arms(), next));
    } else if (this instanceof If test) {
      Condition.Equality<Value> condition =
          new Condition.Equality<>(values.get(0), values.get(1), test.condition().equal());
      return new If(condition, test.meter(), next.get(0), next.get(1));
    }
    return this;
  }

  private static <T> List<Arm<T>> rebuild(List<Arm<T>> arms, List<Block> bodies) {
    return IntStream.range(0, arms.size())
        .mapToObj(i -> new Arm<>(arms.get(i).label(), bodies.get(i)))
        .toList();
  }

  /** This block and all blocks inside it. */
  default Stream<Block> all() {
    return Stream.concat(Stream.of(this), next().stream().flatMap(Block::all));
  }

  /** The locals that this block uses and does not declare, in order of first use. */
  default Set<Local> freeLocals() {
    Set<Local> free = new LinkedHashSet<>();
    values().forEach(value -> value.locals().forEach(free::add));
    next().forEach(block -> free.addAll(block.freeLocals()));
    if (this instanceof Let let) {
      free.remove(let.local());
    } else if (this instanceof Match match) {
      match.arms().forEach(arm -> free.remove(arm.label()));
    }
    return free;
  }

  /** Ends the method. */
  record Return(Value value) implements Block {
    @Override
    public List<Value> values() {
      return List.of(value);
    }
  }

  /**
   * Ends a method with a value that is kept for its later calls.
   *
   * @param slot where, in a table of that size; it tells apart all arguments that the method can
   *     get
   */
  record Once(Value slot, int size, Value value) implements Block {
    @Override
    public List<Value> values() {
      return List.of(slot, value);
    }
  }

  /** The body of a method that cannot be called, since its arguments have no values. */
  record Unreachable() implements Block {}

  /** The rule that some statements come from, and the operator that it rewrites. */
  record Origin(Operator operator, Scheme scheme) {
    /** The name in the operator's file, which in other formats need not be a name of a spec. */
    public static String declaredName(Operator operator) {
      Span name = operator.span();
      return name.file().text().substring(name.start(), name.end());
    }
  }

  /** A comment, which is the user's text. An origin holds for the rest, until the next one. */
  record Comment(String text, Optional<Origin> origin, Block rest) implements Block {
    Comment(String text, Block rest) {
      this(text, Optional.empty(), rest);
    }

    @Override
    public List<Block> next() {
      return List.of(rest);
    }
  }

  /** Counts the application of a rule. */
  record Step(Local meter, Block rest) implements Block {
    @Override
    public List<Value> values() {
      return List.of(meter);
    }

    @Override
    public List<Block> next() {
      return List.of(rest);
    }
  }

  /** Names a value. */
  record Let(Local local, Value value, Block rest) implements Block {
    @Override
    public List<Value> values() {
      return List.of(value);
    }

    @Override
    public List<Block> next() {
      return List.of(rest);
    }
  }

  /** Keeps a value in a frame. */
  record Store(Local frame, int place, Value value, Block rest) implements Block {
    @Override
    public List<Value> values() {
      return List.of(frame, value);
    }

    @Override
    public List<Block> next() {
      return List.of(rest);
    }
  }

  /**
   * Branches on a term's constructor, or on a literal. Each arm declares a local of its
   * constructor's type. With no {@code otherwise}, one of the arms is known to apply.
   */
  record Match(Value term, List<Arm<Local>> arms, Optional<Block> otherwise) implements Block {
    @Override
    public List<Value> values() {
      return List.of(term);
    }

    @Override
    public List<Block> next() {
      List<Block> next = new ArrayList<>(arms.size() + 1);
      arms.forEach(arm -> next.add(arm.body()));
      otherwise.ifPresent(next::add);
      return next;
    }
  }

  /** Branches on an index that is known to be in one of the ranges, which ascend. */
  record Select(Value index, List<Arm<Range>> arms) implements Block {
    @Override
    public List<Value> values() {
      return List.of(index);
    }

    @Override
    public List<Block> next() {
      return arms.stream().map(Arm::body).toList();
    }
  }

  /** Branches on a comparison of two terms, which the meter makes if there is one. */
  record If(Condition.Equality<Value> condition, Optional<Local> meter, Block holds, Block fails)
      implements Block {
    @Override
    public List<Value> values() {
      return Stream.concat(Stream.of(condition.left(), condition.right()), meter.stream()).toList();
    }

    @Override
    public List<Block> next() {
      return List.of(holds, fails);
    }
  }

  /** One branch. */
  record Arm<T>(T label, Block body) {}
}
