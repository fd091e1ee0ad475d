package org.ddrs.generator.internal.proof.certificate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.proof.smt.Ring;
import org.ddrs.generator.internal.proof.symbolic.Call;
import org.ddrs.generator.internal.proof.symbolic.Scene;
import org.ddrs.generator.internal.proof.symbolic.Weights;

/**
 * Ends rules that put terms in order. If calls never get heavier, and get no new values unless they
 * get lighter, an infinite chain has only finitely many different calls. So a key of the call that
 * never moves back in the term order cannot move forward for ever, although that order has no end.
 *
 * @param keys for the id of each symbol; they must all have one sort
 * @param rises whether forward is towards the later terms
 */
public record Sorting(
    Map<String, Part> keys, boolean rises, Weights weights, Insight insight, List<Integer> removed)
    implements Step {
  @Override
  public List<Problem> apply(Problem problem, Fuel fuel) {
    Problem.Chains chains = problem.asChains();
    Passages passages = Passages.required(chains, insight, fuel);
    Signature signature = passages.background().spec().signature();
    List<Optional<Sort>> sorts =
        passages.symbols().stream()
            .map(each -> Rejected.entry(keys, each).sort(each, signature))
            .distinct()
            .toList();
    Rejected.unless(sorts.size() == 1 && sorts.get(0).isPresent(), "the keys do not have one sort");
    Rejected.unless(
        weights.tracksValues() && weights.areFinitary(signature),
        "infinitely many calls may have one weight");
    passages.check(weights, fuel);
    for (int pair : passages.calls()) {
      Rejected.unless(
          passages.always(
              pair,
              weights,
              insight,
              (ends, scene, weighing) -> weighing.isWithin(ends.to(), ends.from()),
              fuel),
          "a call may be heavier, or have a new value");
      Rejected.unless(
          passages.always(pair, weights, insight, claim(removed.contains(pair)), fuel),
          "the key need not move forward");
    }
    return List.of(passages.without(removed, chains));
  }

  /** That the key does not move back; if strictly, that it moves forward. */
  public Passages.Claim claim(boolean isStrict) {
    return (ends, scene, weighing) -> {
      Polynomial before = rank(ends.from(), scene);
      Polynomial after = rank(ends.to(), scene);
      Polynomial move =
          rises ? scene.theory().minus(after, before) : scene.theory().minus(before, after);
      return scene.theory().atLeast(move, isStrict ? Ring.ONE : Ring.ZERO);
    };
  }

  private Polynomial rank(Call call, Scene scene) {
    Part key = Rejected.entry(keys, call.symbol());
    return scene.rank(
        key.of(call, scene),
        key.sort(call.symbol(), scene.background().spec().signature()).orElseThrow());
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
