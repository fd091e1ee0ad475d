package org.ddrs.generator.internal.proof.symbolic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.smt.Proposition;

/**
 * The way from the left side of a rule that is judged as it runs to one of the calls in it.
 *
 * @param occurrence which of the equal calls in the rule it is, in the order of evaluation
 */
public record Passage(Rule rule, Term.Application call, int occurrence) {
  /** The calls on normal forms at the two ends of a passage. */
  public record Ends(Call from, Call to) {}

  /** Those to each call of a rule that becomes a term, where its left side becomes another. */
  public static List<Passage> to(Term instance, Term left, Rule rule, Fuel fuel) {
    Substitution shaped = Substitution.match(rule.left(), left, fuel).orElseThrow();
    Map<Term, Integer> counts = new HashMap<>();
    return rule.calls()
        .filter(call -> shaped.extend(call, instance, fuel).isPresent())
        .map(call -> new Passage(rule, call, counts.merge(call, 1, Integer::sum) - 1))
        .toList();
  }

  /** Whether another can start where this one ends, by their symbols. */
  public boolean leadsTo(Passage next) {
    return call.symbol().equals(next.rule.left().symbol());
  }

  /** Assumes that evaluation takes some passages in a row, and gives the ends of each. */
  public static List<Ends> take(List<Passage> path, Scene scene) {
    List<Ends> taken = new ArrayList<>();
    for (Passage passage : path) {
      Ends next = passage.take(scene);
      if (!taken.isEmpty()) {
        scene.theory().assume(scene.same(taken.get(taken.size() - 1).to(), next.from()));
      }
      taken.add(next);
    }
    return taken;
  }

  private Ends take(Scene scene) {
    Call from = scene.callLike(rule.left());
    scene.pass(scene.background().earlier(rule), from);
    return new Ends(
        from,
        scene
            .suppose(rule, from)
            .to(call, occurrence)
            .orElseGet(
                () -> {
                  scene.theory().assume(Proposition.FALSE);
                  return new Call(
                      call.symbol(),
                      call.symbol().operandSorts().stream().map(scene::unknown).toList());
                }));
  }
}
