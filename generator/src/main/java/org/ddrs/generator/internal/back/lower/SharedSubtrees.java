package org.ddrs.generator.internal.back.lower;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import org.ddrs.generator.internal.back.match.DecisionTree;
import org.ddrs.generator.internal.back.match.Expression;

/** Decides which subtrees of a decision tree are lowered once, and which on each path to them. */
final class SharedSubtrees {
  /** A shared subtree of up to so many tests and symbols is copied, so passes see it in context. */
  private static final int COPY_LIMIT = 60;

  private final IdentityHashMap<DecisionTree, Integer> uses = new IdentityHashMap<>();
  private final IdentityHashMap<DecisionTree, Integer> weights = new IdentityHashMap<>();

  private final IdentityHashMap<DecisionTree, Boolean> retrying = new IdentityHashMap<>();

  SharedSubtrees(DecisionTree tree) {
    weigh(tree);
  }

  /** A restart is always a join point, since it declares anew the locals that are in scope. */
  boolean isJoinPoint(DecisionTree tree) {
    return tree instanceof DecisionTree.Restart
        || (uses.getOrDefault(tree, 0) > 1
            && weights.getOrDefault(tree, 0) > COPY_LIMIT
            && !retries(tree));
  }

  /**
   * Whether a subtree goes on with a search that it is in. No jump can lead out of that and back.
   */
  private boolean retries(DecisionTree tree) {
    Boolean known = retrying.get(tree);
    if (known == null) {
      known =
          tree instanceof DecisionTree.Search search
              ? retries(search.exhausted())
              : tree == DecisionTree.End.RETRY || tree.branches().stream().anyMatch(this::retries);
      retrying.put(tree, known);
    }
    return known;
  }

  private int weigh(DecisionTree tree) {
    if (uses.merge(tree, 1, Integer::sum) == 1) {
      long weight = ownWeight(tree);
      for (DecisionTree branch : tree.branches()) {
        weight += weigh(branch);
      }
      weights.put(tree, (int) Math.min(weight, COPY_LIMIT + 1));
    }
    return requireNonNull(weights.get(tree));
  }

  private static int ownWeight(DecisionTree tree) {
    if (tree instanceof DecisionTree.OnCondition on && !(on.test() instanceof Expression.Equal)) {
      return size(on.test());
    }
    if (tree instanceof DecisionTree.Bind bind) {
      return size(bind.term());
    }
    return tree instanceof DecisionTree.Apply apply ? size(apply.clause().result()) : 1;
  }

  private static int size(Expression expression) {
    return 1 + expression.parts().stream().mapToInt(SharedSubtrees::size).sum();
  }
}
