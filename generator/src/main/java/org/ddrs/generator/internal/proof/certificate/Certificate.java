package org.ddrs.generator.internal.proof.certificate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.trs.Translation;

/**
 * A proof of termination. The open problems form a stack: each step pops one, and pushes those that
 * it leaves.
 */
public record Certificate(List<Step> steps) {
  /** A step that holds, with the problems that it leaves open. */
  public record Inference(Problem problem, Step step, List<Problem> open) {
    /** Throws {@link Rejected} if the step does not hold. */
    public static Inference of(Problem problem, Step step, Fuel fuel) {
      Rejected.unless(step.allowsLaws() || !problem.hasLaws(fuel), "the step ignores the laws");
      List<Problem> left = step.apply(problem, fuel);
      return new Inference(problem, step, left.stream().filter(p -> !p.isTrivial()).toList());
    }
  }

  /**
   * Recomputes every step, from the rules alone.
   *
   * @throws Rejected unless this proves that they terminate
   */
  public List<Inference> verify(Translation rules, Fuel fuel) {
    Deque<Problem> open = new ArrayDeque<>(List.of(Problem.of(rules)));
    List<Inference> inferences = new ArrayList<>();
    for (Step step : steps) {
      Rejected.unless(!open.isEmpty(), "a step has no problem to solve");
      Inference inference = Inference.of(open.pop(), step, fuel);
      for (int i = inference.open().size() - 1; i >= 0; i--) {
        open.push(inference.open().get(i));
      }
      inferences.add(inference);
    }
    Rejected.unless(open.isEmpty(), "a problem is left open");
    return inferences;
  }
}
