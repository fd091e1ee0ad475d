package org.ddrs.generator.internal.back.optimise;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.match.Clause;
import org.ddrs.generator.internal.back.match.DecisionTree;
import org.ddrs.generator.internal.back.match.Expression;
import org.ddrs.generator.internal.back.match.Matcher;
import org.ddrs.generator.internal.model.spec.Condition;

/** Finds what a matcher holds more than once: subtrees, and subterms. */
final class Sharing {
  /** A shared subtree up to this weight is copied, which keeps its tail calls in the loop. */
  private static final int COPY_LIMIT = 60;

  private final IdentityHashMap<DecisionTree, Integer> uses = new IdentityHashMap<>();
  private final IdentityHashMap<DecisionTree, Integer> weights = new IdentityHashMap<>();
  private final Set<Expression> acrossClauses;

  Sharing(Matcher matcher) {
    weigh(matcher.tree());
    Set<Condition.Equality<Expression>> comparisons = new HashSet<>();
    for (Clause clause : matcher.clauses()) {
      clause
          .conditions()
          .forEach(c -> comparisons.add(new Condition.Equality<>(c.left(), c.right(), true)));
    }
    Stream<Expression> compared = comparisons.stream().flatMap(Condition::sides);
    this.acrossClauses =
        comparisons.isEmpty()
            ? Set.of()
            : repeated(Stream.concat(compared, matcher.clauses().stream().map(Clause::result)));
  }

  /**
   * Whether a subtree is reached in several ways, and is large enough to be a method. A restart is
   * always one, since it declares anew the locals that are in scope.
   */
  boolean isJoin(DecisionTree tree) {
    return tree instanceof DecisionTree.Restart
        || (uses.getOrDefault(tree, 0) > 1 && weights.getOrDefault(tree, 0) > COPY_LIMIT);
  }

  /** The calls that, once a condition has made them, something after it may need again. */
  Set<Expression> acrossClauses() {
    return acrossClauses;
  }

  /** The calls that occur more than once, not counting those inside a repeated one again. */
  static Set<Expression> repeated(Stream<Expression> roots) {
    Set<Expression> seen = new HashSet<>();
    Set<Expression> repeated = new HashSet<>();
    Deque<Expression> pending = new ArrayDeque<>(roots.toList());
    while (!pending.isEmpty()) {
      Expression next = pending.pop();
      if (next instanceof Expression.Call || next instanceof Expression.Repetition) {
        if (seen.add(next)) {
          next.parts().forEach(pending::push);
        } else {
          repeated.add(next);
        }
      }
    }
    return repeated;
  }

  /**
   * Whether the code for an operator, with nothing shared, has at most so many tests and symbols.
   */
  static boolean isWithin(Matcher matcher, int limit) {
    Deque<DecisionTree> pending = new ArrayDeque<>(List.of(matcher.tree()));
    int weight = 0;
    while (weight <= limit && !pending.isEmpty()) {
      DecisionTree tree = pending.pop();
      weight += own(tree);
      weight +=
          tree instanceof DecisionTree.OnCondition on
              ? on.condition().sides().mapToInt(Sharing::size).sum()
              : 0;
      pending.addAll(tree.branches());
    }
    return weight <= limit;
  }

  private static int own(DecisionTree tree) {
    return tree instanceof DecisionTree.Apply apply ? size(apply.clause().result()) : 1;
  }

  private int weigh(DecisionTree tree) {
    if (uses.merge(tree, 1, Integer::sum) == 1) {
      long weight = own(tree);
      for (DecisionTree branch : tree.branches()) {
        weight += weigh(branch);
      }
      weights.put(tree, (int) Math.min(weight, COPY_LIMIT + 1));
    }
    return requireNonNull(weights.get(tree));
  }

  private static int size(Expression expression) {
    return 1 + expression.parts().stream().mapToInt(Sharing::size).sum();
  }
}
