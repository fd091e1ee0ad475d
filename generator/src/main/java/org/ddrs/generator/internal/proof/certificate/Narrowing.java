package org.ddrs.generator.internal.proof.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.trs.Arrow;
import org.ddrs.generator.internal.proof.trs.Tree;
import org.ddrs.generator.internal.proof.trs.Unifier;

/**
 * Replaces a pair by its narrowings within one subterm of its right side, where a chain must take a
 * step before it can go on (Thiemann, "The DP framework for proving termination of term rewriting",
 * 2007). Unless chains are innermost the right side must be linear, so that steps inside its
 * variables can be taken before the pair.
 */
public record Narrowing(int pair, List<Integer> position) implements Step {
  @Override
  public List<Problem> apply(Problem problem, Fuel fuel) {
    Problem.Chains chains = problem.asChains();
    Rejected.unless(
        mustBeRewritten(chains, new Graph(chains, fuel), fuel),
        "a chain need not take a step there");
    return List.of(chains.replacing(pair, results(chains, fuel)));
  }

  public boolean mustBeRewritten(Problem.Chains chains, Graph graph, Fuel fuel) {
    Arrow arrow = Rejected.item(chains.pairs(), pair);
    Rewriting rewriting = chains.rewriting();
    Tree part = arrow.right();
    boolean isRigid = true;
    for (int index : position) {
      Rejected.unless(part instanceof Tree.App, "the position is inside a variable");
      isRigid &= rewriting.applicable((Tree.App) part, fuel).isEmpty();
      part = Rejected.item(((Tree.App) part).arguments(), index);
    }
    if (!rewriting.admits(part, fuel)) {
      return true;
    }
    return isRigid
        && (rewriting.isInnermost() || arrow.right().isLinear())
        && graph.successors(pair).stream()
            .noneMatch(next -> canStay(arrow, chains.pairs().get(next).left(), rewriting, fuel));
  }

  /** Whether the next pair may take the subterm as it is. No step above it can happen. */
  private boolean canStay(Arrow arrow, Tree next, Rewriting rewriting, Fuel fuel) {
    Tree wanted = next;
    for (int index : position) {
      if (!(wanted instanceof Tree.App app)) {
        return true;
      }
      wanted = app.argument(index);
    }
    int offset = arrow.variables();
    return Unifier.apart(arrow.right().at(position), wanted, offset, fuel)
        .filter(link -> rewriting.admits(link, arrow.left(), next, offset, fuel))
        .isPresent();
  }

  public List<Arrow> results(Problem.Chains chains, Fuel fuel) {
    Arrow arrow = chains.pairs().get(pair);
    Tree part = arrow.right().at(position);
    int offset = arrow.variables();
    List<Arrow> results = new ArrayList<>();
    for (List<Integer> inner : part.positions(fuel)) {
      if (part.at(inner) instanceof Tree.App redex) {
        for (Arrow rule : chains.trs().candidates(redex, fuel)) {
          Optional<Unifier> unifier = Unifier.apart(redex, rule.left(), offset, fuel);
          if (unifier.isPresent() && isAllowed(arrow, redex, unifier.get(), chains, fuel)) {
            Tree right = arrow.right().with(position, part.with(inner, rule.right().shift(offset)));
            results.add(Arrow.of(unifier.get().apply(arrow.left()), unifier.get().apply(right)));
          }
        }
      }
    }
    return results;
  }

  private static boolean isAllowed(
      Arrow arrow, Tree.App redex, Unifier unifier, Problem.Chains chains, Fuel fuel) {
    return Stream.concat(Stream.of(arrow.left()), redex.arguments().stream())
        .allMatch(tree -> chains.rewriting().admits(unifier.apply(tree), fuel));
  }
}
