package org.ddrs.generator.internal.back.match;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Keeps one object for each decision tree, so that equal subtrees are the same. */
final class Subtrees {
  /** A node's own test, and the numbers of its branches. */
  private record Shape(List<Object> test, List<Integer> branches) {}

  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  private final Map<Shape, DecisionTree> trees = new HashMap<>();
  private long size;

  /** Takes a tree whose branches came from here. */
  DecisionTree shared(DecisionTree tree) {
    Shape shape = new Shape(test(tree), tree.branches().stream().map(this::number).toList());
    DecisionTree earlier = trees.putIfAbsent(shape, tree);
    size += earlier == null ? shape.branches().size() : 0;
    return earlier == null ? tree : earlier;
  }

  /** The branches of all its trees, which is what code for them costs. */
  long size() {
    return size;
  }

  private List<Object> test(DecisionTree tree) {
    if (tree instanceof DecisionTree.OnOperator on) {
      return List.of(on.position(), on.cases().stream().map(DecisionTree.Case::label).toList());
    } else if (tree instanceof DecisionTree.OnLiteral on) {
      return List.of(on.position(), on.cases().stream().map(DecisionTree.Case::label).toList());
    } else if (tree instanceof DecisionTree.OnIndex on) {
      return List.of(on.position(), on.cases().stream().map(DecisionTree.Case::label).toList());
    } else if (tree instanceof DecisionTree.OnCondition on) {
      return List.of(number(on.clause()), on.condition());
    }
    return List.of(number(tree instanceof DecisionTree.Apply apply ? apply.clause() : tree));
  }

  private int number(Object identity) {
    return numbers.computeIfAbsent(identity, added -> numbers.size());
  }
}
