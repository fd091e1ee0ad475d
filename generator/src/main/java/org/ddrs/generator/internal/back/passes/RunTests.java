package org.ddrs.generator.internal.back.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.back.ir.Arm;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.RunOperation;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Range;

/**
 * Turns matches that go down a run into one test of its count, so that no shorter run is built.
 *
 * <pre>
 * match succ.x               becomes    select count(succ)
 * case succ2:                           case 1:
 *   return f(succ2.x)                     return g(drop(succ, 1))
 * otherwise:                            case 2..:
 *   return g(succ.x)                      return f(drop(succ, 2))
 * </pre>
 *
 * <p>This is sound because a base never has the run's constructor at its root.
 */
final class RunTests {
  private final Program program;

  /** What stands for the refined local of each match that has been removed. */
  private final Map<Value, Value> runs = new HashMap<>();

  /** A join point needs these locals, so their matches stay. */
  private final Set<Local> captured;

  private RunTests(Program program, Method method) {
    this.program = program;
    this.captured =
        method
            .statements(Block.Join.class)
            .flatMap(join -> join.point().captured().stream())
            .collect(Collectors.toSet());
  }

  static Program testCounts(Program program) {
    return program.map(method -> method.with(new RunTests(program, method).rewrite(method.body())));
  }

  private Block rewrite(Block block) {
    if (block instanceof Block.Match match
        && simplify(match.term()) instanceof Value.OfRun term
        && (term.operation() == RunOperation.DROP || term.operation() == RunOperation.BOX)) {
      Optional<Arm<Local>> longer = match.arm(term.constructor());
      if (longer.isPresent() && !captured.contains(longer.get().label())) {
        return select(match, term, longer.get());
      } else if (longer.isEmpty() && term.operation() == RunOperation.DROP) {
        Value root = new Value.OfRun(RunOperation.PEEK, term.constructor(), term.parts());
        return block.map(subject -> root, this::rewrite);
      }
    }
    return block.substitute(this::simplify, this::rewrite);
  }

  private Block select(Block.Match match, Value.OfRun term, Arm<Local> longer) {
    Value base = simplify(RunOperation.BASE, term.constructor(), term);
    List<Arm<Local>> others =
        match.arms().stream().filter(arm -> !arm.label().equals(longer.label())).toList();
    Optional<Block> empty =
        others.isEmpty()
            ? match.otherwise().map(this::rewrite)
            : Optional.of(
                new Block.Match(base, others, match.otherwise()).map(same -> same, this::rewrite));
    runs.put(longer.label(), term);
    Block rest = rewrite(longer.body());
    runs.remove(longer.label());
    if (empty.isEmpty()) {
      return rest;
    }
    // The count is that of a longer run less a constant, and the next test may be of that too.
    Value count = simplify(RunOperation.COUNT, term.constructor(), term);
    int depth = offset(count);
    Value whole = depth == 0 ? count : count.part(0);
    List<Arm<Range>> arms = new ArrayList<>(List.of(new Arm<>(Range.of(depth), empty.get())));
    arms.addAll(
        rest instanceof Block.Select next && next.index().equals(whole)
            ? next.arms()
            : List.of(new Arm<>(new Range(depth + 1, Integer.MAX_VALUE), rest)));
    return new Block.Select(whole, List.copyOf(arms));
  }

  private Value simplify(Value value) {
    if (value instanceof Local) {
      return runs.getOrDefault(value, value);
    }
    Value result = value.map(this::simplify);
    if (result instanceof Value.Field field && program.run(field.constructor()).isPresent()) {
      Operator constant = program.run(field.constructor()).get().constants().get(field.place());
      return constant != null
          ? new Value.Construct(constant, List.of())
          : simplify(RunOperation.DROP, field.constructor(), field.term(), new Value.Index(1));
    }
    return result instanceof Value.OfRun run
        ? simplify(run.operation(), run.constructor(), run.parts().toArray(Value[]::new))
        : result;
  }

  /** An operation on simplified parts. Its operand is not built if that is a shortened run. */
  private static Value simplify(RunOperation operation, Operator constructor, Value... parts) {
    if (!(parts[0] instanceof Value.OfRun run && run.constructor().equals(constructor))
        || !(RunOperation.BOX.gives(run) || RunOperation.DROP.gives(run))) {
      return operation.of(constructor, parts);
    }
    boolean isBox = run.operation() == RunOperation.BOX;
    return switch (operation) {
      case COUNT ->
          isBox ? run.part(0) : minus(operation.of(constructor, run.part(0)), run.part(1));
      case BASE -> isBox ? run.part(1) : operation.of(constructor, run.part(0));
      case DROP ->
          isBox
              ? run.with(0, minus(run.part(0), parts[1]))
              : run.with(1, plus(run.part(1), parts[1]));
      case PEEK, EXTEND, BOX -> operation.of(constructor, parts);
    };
  }

  private static Value plus(Value left, Value right) {
    return left instanceof Value.Index a && right instanceof Value.Index b
        ? new Value.Index(a.value() + b.value())
        : Primitive.ADD.of(left, right);
  }

  private static Value minus(Value count, Value less) {
    return offset(count) > 0 && less instanceof Value.Index
        ? count.with(1, plus(count.part(1), less))
        : Primitive.SUBTRACT.of(count, less);
  }

  /** The constant that a count subtracts from another, or 0. */
  private static int offset(Value count) {
    return Primitive.SUBTRACT.gives(count) && count.part(1) instanceof Value.Index less
        ? less.value()
        : 0;
  }
}
