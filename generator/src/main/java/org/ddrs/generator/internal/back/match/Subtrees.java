package org.ddrs.generator.internal.back.match;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Keeps one object for each decision tree, so that equal subtrees are the same. */
final class Subtrees implements DecisionTree.Visitor<List<Object>> {
  /** A node's own test, and the numbers of its branches. */
  private record Shape(List<Object> test, List<Integer> branches) {}

  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  private final Map<Shape, DecisionTree> trees = new HashMap<>();
  private long size;

  /** The one object for a tree. Its branches must have come from this method too. */
  DecisionTree shared(DecisionTree tree) {
    Shape shape = new Shape(tree.accept(this), tree.branches().stream().map(this::number).toList());
    DecisionTree earlier = trees.putIfAbsent(shape, tree);
    size += earlier == null ? shape.branches().size() : 0;
    return earlier == null ? tree : earlier;
  }

  /** The branches of all its trees, which is what code for them costs. */
  long size() {
    return size;
  }

  @Override
  public List<Object> end(DecisionTree.End end) {
    return List.of(end);
  }

  @Override
  public List<Object> apply(DecisionTree.Apply apply) {
    return List.of(number(apply.clause()));
  }

  @Override
  public List<Object> onOperator(DecisionTree.OnOperator on) {
    return test(on.position(), on.cases());
  }

  @Override
  public List<Object> onLiteral(DecisionTree.OnLiteral on) {
    return test(on.position(), on.cases());
  }

  @Override
  public List<Object> onIndex(DecisionTree.OnIndex on) {
    return test(on.position(), on.cases());
  }

  @Override
  public List<Object> onCondition(DecisionTree.OnCondition on) {
    return List.of(number(on.clause()), on.test(), on.expected());
  }

  @Override
  public List<Object> bind(DecisionTree.Bind bind) {
    return List.of(number(bind.clause()), bind.root());
  }

  @Override
  public List<Object> restart(DecisionTree later) {
    return List.of();
  }

  @Override
  public List<Object> search(DecisionTree.Search search) {
    return List.of(search.cursor(), search.over());
  }

  private static <T> List<Object> test(Position position, List<DecisionTree.Case<T>> cases) {
    return List.of(position, cases.stream().map(DecisionTree.Case::label).toList());
  }

  private int number(Object identity) {
    return numbers.computeIfAbsent(identity, added -> numbers.size());
  }
}
