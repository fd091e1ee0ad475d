package org.ddrs.generator.internal.proof.loop;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.trs.Tree;
import org.ddrs.generator.internal.proof.trs.Trs;
import org.ddrs.generator.internal.proof.trs.Unifier;

/**
 * The positions at which a step may bring a term nearer to some patterns. Like needed narrowing, it
 * attends to the leftmost disagreement only, and so does not try the same steps in every order.
 */
final class Demands {
  private final Trs trs;
  private final Fuel fuel;
  private final Set<List<Integer>> positions = new LinkedHashSet<>();

  private Demands(Trs trs, Fuel fuel) {
    this.trs = trs;
    this.fuel = fuel;
  }

  static Set<List<Integer>> of(Tree.App tree, List<Tree.App> patterns, Trs trs, Fuel fuel) {
    Demands demands = new Demands(trs, fuel);
    patterns.forEach(pattern -> demands.inArguments(tree, pattern, List.of()));
    return demands.positions;
  }

  private void inArguments(Tree.App tree, Tree.App pattern, List<Integer> position) {
    fuel.spend(3);
    if (!tree.head().equals(pattern.head())) {
      return;
    }
    for (int i = 0; i < tree.arity(); i++) {
      if (Unifier.clash(tree.argument(i), pattern.argument(i))) {
        Tree.App argument = (Tree.App) tree.argument(i);
        List<Integer> inner = Unfolding.join(position, List.of(i));
        inArguments(argument, (Tree.App) pattern.argument(i), inner);
        atRoot(argument, inner);
        return;
      }
    }
    if (Unifier.apart(tree, pattern, tree.bound(), fuel).isEmpty()) {
      // A repeated variable is in the way, and a step anywhere may help.
      for (List<Integer> inner : tree.positions(fuel)) {
        if (!inner.isEmpty() && tree.at(inner) instanceof Tree.App) {
          positions.add(Unfolding.join(position, inner));
        }
      }
    }
  }

  private void atRoot(Tree.App tree, List<Integer> position) {
    fuel.spend(10L + position.size());
    if (trs.defines(tree.head()) && positions.add(position)) {
      trs.withRoot(tree.head()).forEach(rule -> inArguments(tree, rule.left(), position));
    }
  }
}
