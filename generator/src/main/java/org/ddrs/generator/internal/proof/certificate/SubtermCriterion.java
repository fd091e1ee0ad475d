package org.ddrs.generator.internal.proof.certificate;

import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;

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
      int place = project(left, projection).subterms().indexOf(project(right, projection));
      return place >= (strictly ? 1 : 0);
    };
  }

  private static Term project(Term side, Map<String, Integer> projection) {
    Term.Rooted call = (Term.Rooted) side;
    return Rejected.item(call.operands(), Rejected.entry(projection, call.symbol()));
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
