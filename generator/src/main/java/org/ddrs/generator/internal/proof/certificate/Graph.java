package org.ddrs.generator.internal.proof.certificate;

import java.util.List;
import org.ddrs.generator.internal.model.index.DiscriminationTree;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.trs.Arrow;
import org.ddrs.generator.internal.proof.trs.Tree;
import org.ddrs.generator.internal.proof.trs.Unifier;
import org.jspecify.annotations.Nullable;

/**
 * An estimate of the dependency graph: it has an edge wherever one pair can follow another in a
 * chain, and may have more. It looks forwards from the first pair and backwards from the second.
 */
public final class Graph {
  private final List<Arrow> pairs;
  private final Rewriting rewriting;
  private final Fuel fuel;
  private final DiscriminationTree<Tree> lefts;
  private final @Nullable Tree[] afters;
  private final @Nullable Tree[] befores;

  public Graph(Problem.Chains problem, Fuel fuel) {
    this.pairs = problem.pairs();
    this.rewriting = problem.rewriting();
    this.fuel = fuel;
    this.afters = new Tree[pairs.size()];
    this.befores = new Tree[pairs.size()];
    this.lefts = Tree.index(pairs.stream().map(Arrow::left).toList(), fuel);
  }

  List<Integer> successors(int from) {
    return candidates(from).stream().filter(to -> connects(from, to)).toList();
  }

  /** Pairs among which are all that can follow one. */
  public List<Integer> candidates(int from) {
    return lefts.candidates(after(from), fuel);
  }

  public boolean connects(int from, int to) {
    Arrow first = pairs.get(from);
    Tree next = pairs.get(to).left();
    fuel.spend(2);
    if (Unifier.clash(after(from), next) || Unifier.clash(before(to), first.right())) {
      return false;
    }
    int offset = Math.max(first.variables(), after(from).bound());
    return Unifier.apart(after(from), next, offset, fuel)
        .filter(link -> rewriting.admits(link, first.left(), next, offset, fuel))
        .isPresent();
  }

  /** Whatever an instance of a pair's right side reduces to is an instance of this. */
  Tree after(int index) {
    Tree after = afters[index];
    if (after == null) {
      Arrow pair = pairs.get(index);
      after = rewriting.cap((Tree.App) pair.right(), pair.variables(), fuel);
      afters[index] = after;
    }
    return after;
  }

  /** Whatever reduces to an instance of a pair's left side is an instance of this. */
  Tree before(int index) {
    Tree before = befores[index];
    if (before == null) {
      int[] next = {0};
      before = pairs.get(index).left().map(argument -> capBackwards(argument, next));
      befores[index] = before;
    }
    return before;
  }

  private Tree capBackwards(Tree tree, int[] next) {
    if (tree instanceof Tree.App app) {
      Tree capped = app.map(argument -> capBackwards(argument, next));
      if (!rewriting.trs().hasProducer(capped, fuel)) {
        return capped;
      }
    }
    return new Tree.Var(next[0]++);
  }
}
