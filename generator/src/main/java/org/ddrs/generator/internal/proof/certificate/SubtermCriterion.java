package org.ddrs.generator.internal.proof.certificate;

import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.trs.Tree;

/**
 * If each pair takes a subterm of one chosen argument, a minimal chain cannot take a proper one for
 * ever (Hirokawa and Middeldorp, "Dependency pairs revisited", 2004).
 *
 * @param projection the chosen argument of each marked symbol
 */
public record SubtermCriterion(Map<String, Integer> projection, List<Integer> removed)
    implements Step {
  @Override
  public List<Problem> apply(Problem problem, Fuel fuel) {
    Problem.Chains chains = problem.asChains();

    return List.of(chains.with(comparison(projection, fuel).remaining(chains.pairs(), removed)));
  }

  public static Comparison comparison(Map<String, Integer> projection, Fuel fuel) {

    return (left, right, strictly) -> {
      fuel.spend(left.size());
      int place = project(left, projection).subtrees().indexOf(project(right, projection));
      return place >= (strictly ? 1 : 0);
    };
  }

  private static Tree project(Tree side, Map<String, Integer> projection) {
    Tree.App call = (Tree.App) side;
    return Rejected.item(call.arguments(), Rejected.entry(projection, call.head()));
  }
}
