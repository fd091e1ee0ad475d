package org.ddrs.generator.internal.proof.termination;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.certificate.Certificate;
import org.ddrs.generator.internal.proof.certificate.Components;
import org.ddrs.generator.internal.proof.certificate.DependencyPairs;
import org.ddrs.generator.internal.proof.certificate.Problem;
import org.ddrs.generator.internal.proof.certificate.Step;
import org.ddrs.generator.internal.proof.trs.Overlays;
import org.ddrs.generator.internal.proof.trs.Program;
import org.jspecify.annotations.Nullable;

/**
 * A problem, and how far its proof has got. A later round goes on where an earlier one got stuck.
 */
final class Goal {
  /** Some steps in a row, and the goals that they leave. */
  private record Progress(List<Step> steps, List<Goal> parts) {}

  private final Problem problem;
  private final boolean isComponent;
  private final int refinements;

  /** The technique that worked on the parent goal, which is tried early here. */
  private final @Nullable Technique promising;

  /** For each technique, the greatest budget with which it cannot succeed. */
  private final Map<Technique, Long> failures = new HashMap<>();

  private @Nullable Progress progress;

  /**
   * The proof that starts by narrowing or instantiating pairs. That can make a problem harder, so
   * techniques are still tried on the problem itself.
   */
  private @Nullable Progress refined;

  /** The greatest budget with which no such refinement was found. */
  private long refinementFailure;

  Goal(Problem problem) {
    this(problem, false, 0, null);
  }

  private Goal(
      Problem problem, boolean isComponent, int refinements, @Nullable Technique promising) {
    this.problem = problem;
    this.isComponent = isComponent;
    this.refinements = refinements;
    this.promising = promising;
  }

  /** A goal whose first step is given. */
  static Goal after(Problem problem, Step step, Fuel fuel) {
    Goal goal = new Goal(problem);
    goal.progress = goal.take(step, null, fuel);
    return goal;
  }

  boolean solve(Round round, Fuel fuel) {
    if (progress == null) {
      progress = advance(round, fuel).orElse(null);
    }
    if (progress != null) {
      return solve(progress.parts(), round, fuel);
    }
    if (refinements < round.refinements()) {
      if (refined == null && refinementFailure < round.budget()) {
        Optional<Optional<Progress>> answer = fuel.attempt(round.budget(), this::refine);
        refined = answer.flatMap(found -> found).orElse(null);
        refinementFailure = answer.isPresent() ? Long.MAX_VALUE : round.budget();
      }
      if (refined != null && solve(refined.parts(), round, fuel)) {
        progress = refined;
      }
    }
    return progress != null;
  }

  private static boolean solve(List<Goal> goals, Round round, Fuel fuel) {
    boolean isSolved = true;
    for (int i = 0; i < goals.size() && (isSolved || round.isThorough()); i++) {
      isSolved &= goals.get(i).solve(round, fuel);
    }
    return isSolved;
  }

  /** The steps of a solved goal, in the order of a certificate. */
  void addSteps(List<Step> steps) {
    steps.addAll(requireNonNull(progress).steps());
    progress.parts().forEach(part -> part.addSteps(steps));
  }

  /** The problems that are stuck, with their pairs unrefined. */
  Stream<Problem> open() {
    return progress == null ? Stream.of(problem) : progress.parts().stream().flatMap(Goal::open);
  }

  private Optional<Progress> advance(Round round, Fuel fuel) {
    if (problem instanceof Problem.Chains chains && !isComponent) {
      return Optional.of(take(StrongComponents.find(chains, fuel), promising, fuel));
    }
    List<Technique> techniques = new ArrayList<>(round.techniques());
    if (promising != null && techniques.remove(promising)) {
      techniques.add(Math.min(1, techniques.size()), promising);
    }
    for (Technique technique : techniques) {
      if (failures.getOrDefault(technique, 0L) < round.budget()) {
        Optional<Optional<Step>> answer =
            fuel.attempt(round.budget(), part -> technique.find(problem, part));
        if (answer.isPresent() && answer.get().isPresent()) {
          return Optional.of(take(answer.get().get(), technique, fuel));
        }
        failures.put(technique, answer.isPresent() ? Long.MAX_VALUE : round.budget());
      }
    }
    if (problem instanceof Problem.Termination) {
      boolean innermost =
          fuel.attempt(
                  round.budget(), part -> Overlays.isLocallyConfluentOverlay(problem.trs(), part))
              .orElse(false);
      return Optional.of(take(new DependencyPairs(innermost), null, fuel));
    }
    return Optional.empty();
  }

  private Progress take(Step step, @Nullable Technique technique, Fuel fuel) {
    List<Goal> parts = new ArrayList<>();
    for (Problem part : Certificate.Inference.of(problem, step, fuel).open()) {
      // With fewer rules or a stricter strategy, a component may fall apart again.
      boolean isWhole =
          step instanceof Components
              && part.trs().rules().size() == problem.trs().rules().size()
              && part.asChains().rewriting().isInnermost()
                  == problem.asChains().rewriting().isInnermost();
      parts.add(new Goal(part, isWhole, refinements, technique));
    }
    return new Progress(List.of(step), parts);
  }

  private Optional<Progress> refine(Fuel fuel) {
    if (problem.hasLaws(fuel)) {
      return Optional.empty();
    }
    return Refinement.of(problem.asChains(), fuel)
        .filter(sweep -> meetsNoLaws(sweep.steps(), fuel))
        .map(
            sweep ->
                new Progress(
                    sweep.steps(),
                    sweep.result().isTrivial()
                        ? List.of()
                        : List.of(new Goal(sweep.result(), false, refinements + 1, null))));
  }

  /** A split can bring an operator with laws into a pair, and no refinement may follow that. */
  private boolean meetsNoLaws(List<Step> steps, Fuel fuel) {
    if (problem.asChains().rewriting().program().filter(Program::hasLaws).isEmpty()) {
      return true;
    }
    Problem now = problem;
    for (Step step : steps) {
      if (now.hasLaws(fuel)) {
        return false;
      }
      now = step.apply(now, fuel).get(0);
    }
    return true;
  }
}
