package org.ddrs.generator.internal.back.passes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Cached;
import org.ddrs.generator.internal.back.ir.Hole;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;

/**
 * Finds the terms whose chain nothing else refers to. The chain of a term is its cells from the
 * root down through one hole, such as the spine of a list.
 */
final class Uniqueness {
  /** If the analysis has not settled after this many rounds, no result counts as unique. */
  private static final int ROUNDS = 20;

  private final Hole hole;

  /** The methods whose results are unique if their arguments at these places are. */
  private final Map<Label, Set<Integer>> needs = new HashMap<>();

  /** Starts from the assumption that all results are unique, and withdraws it where it fails. */
  Uniqueness(Program program, Hole hole) {
    this.hole = hole;
    Type sort = new Type.OfSort(hole.constructor().sort());
    List<Method> candidates =
        program.methods().stream()
            .filter(each -> each.label().result().equals(sort) && isAnalysable(each))
            .toList();
    candidates.forEach(each -> needs.put(each.label(), Set.of()));
    for (int round = 0; round < ROUNDS; round++) {
      Map<Label, Set<Integer>> before = Map.copyOf(needs);
      candidates.stream().filter(each -> before.containsKey(each.label())).forEach(this::revise);
      if (needs.equals(before)) {
        return;
      }
    }
    needs.clear();
  }

  /**
   * A cache or a memo shares its terms, and a join point does not know what its locals are parts
   * of.
   */
  static boolean isAnalysable(Method method) {
    return !method.has(Cached.class) && !method.takesMemo() && !method.has(Block.Join.class);
  }

  private void revise(Method method) {
    Set<Integer> places = new HashSet<>();
    Facts.visit(
        method,
        (block, facts) -> {
          Predicate<Value> isOwned =
              path -> {
                int place = method.parameters().indexOf(facts.root(path));
                places.add(place);
                return place >= 0 && isOnlyUse(path, block, facts);
              };
          Block end = block instanceof Block.Continue jump ? method.asCall(jump) : block;
          if (end instanceof Block.Return result && !isUnique(result.value(), isOwned)) {
            needs.remove(method.label());
          }
        });
    needs.replace(method.label(), places);
  }

  /** Whether a value gives a unique term, whatever else refers to the arguments of its method. */
  boolean isUnique(Value term) {
    return isUnique(term, path -> false);
  }

  private boolean isUnique(Value term, Predicate<Value> isOwned) {
    if (term instanceof Value.Construct built) {
      return !built.constructor().equals(hole.constructor())
          || isUnique(built.part(hole.place()), isOwned);
    }
    if (term instanceof Value.Call call) {
      Set<Integer> places = needs.get(call.method());
      return places != null && places.stream().allMatch(i -> isUnique(call.part(i), isOwned));
    }
    return term.isPath() && isOwned.test(term);
  }

  /**
   * Whether a path leads down the chain of a parameter, and a statement reads that chain nowhere
   * else. A local that was computed from the chain may refer to it, and so counts as a read.
   */
  boolean isOnlyUse(Value path, Block statement, Facts facts) {
    Value parameter = facts.root(path);
    Stream<Block> lets = facts.edges().map(Facts.Edge::from).filter(Block.Let.class::isInstance);
    return Stream.concat(lets, Stream.of(statement))
        .flatMap(block -> block.values().stream())
        .flatMap(Value::paths)
        .filter(read -> isOnChain(read, parameter, facts))
        .toList()
        .equals(List.of(path));
  }

  private boolean isOnChain(Value path, Value parameter, Facts facts) {
    Value term = facts.resolve(path);
    return term instanceof Value.Field field
        ? new Hole(field.constructor(), field.place()).equals(hole)
            && isOnChain(field.term(), parameter, facts)
        : term.equals(parameter);
  }
}
