package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.ddrs.generator.internal.export.Printer;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.interpret.NoResult;
import org.ddrs.generator.internal.model.interpret.Watcher;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.smt.Proposition;
import org.ddrs.generator.internal.proof.symbolic.Aspect;
import org.ddrs.generator.internal.proof.symbolic.Background;
import org.ddrs.generator.internal.proof.symbolic.Call;
import org.ddrs.generator.internal.proof.symbolic.Scene;
import org.ddrs.generator.internal.proof.symbolic.Walk;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every proof by the solver rests on this: what really happens is possible in a scene. Here the
 * interpreter says what happens, on random specs with every kind of value and condition.
 */
@Tag("slow")
class SceneTest {
  private static final int CALLS_OF_A_SPEC = 40;
  private static final long UNITS = 3_000_000;

  @TempDir Path folder;
  private final Map<String, Integer> counts = new TreeMap<>();

  @Test
  void whatTheInterpreterDoesIsPossible() throws Exception {
    for (int seed = 0; seed < Seeds.COUNT; seed++) {
      RandomComputingSpec random = new RandomComputingSpec(seed);
      Spec spec = Fixtures.read(folder, random.text()).spec();
      Interpreter interpreter = new Interpreter(spec);
      Map<Term.Application, Rule> steps = new LinkedHashMap<>();
      for (int i = 0; i < 300 && steps.size() < CALLS_OF_A_SPEC; i++) {
        Term term = random.closedTerm(spec.signature());
        ended(
            fuel ->
                term.hasComputation()
                    ? term
                    : interpreter.normalise(term, Substitution.IDENTITY, new Steps(steps), fuel));
      }
      Background background = Background.of(spec);
      String where = "seed " + seed + ": ";
      steps.forEach(
          (call, rule) ->
              ended(fuel -> interpreter.normalise(call, fuel))
                  .ifPresent(
                      result ->
                          examine(background, call, rule, result, where + Printer.print(call))));
    }
    assertThat(counts.get("possible")).isGreaterThan(10 * Seeds.COUNT);
    assertThat(counts.get("certain"))
        .as("steps that the scene sees must happen")
        .isGreaterThan(counts.get("possible") / 4);
  }

  private void examine(
      Background background, Term.Application call, Rule rule, Term result, String what) {
    Set<Aspect> aspects = EnumSet.complementOf(EnumSet.of(Aspect.MEANINGS, Aspect.RANGES));
    Fuel.unlimited()
        .completes(
            UNITS,
            fuel -> {
              Scene scene = new Scene(background, aspects, fuel);
              Call symbolic = scene.callLike(call);
              scene.pass(background.earlier(rule), symbolic);
              Walk walk = scene.attempt(rule, symbolic, Proposition.TRUE);
              Proposition happens =
                  walk.applies()
                      .and(scene.same(walk.result(true), scene.normalForm(result), result.sort()));
              assertThat(scene.theory().ask(happens, false).isImpossible()).as(what).isFalse();
              counts.merge("possible", 1, Integer::sum);
              counts.merge("certain", scene.theory().proves(walk.applies()) ? 1 : 0, Integer::sum);
            });
  }

  private static Optional<Term> ended(Function<Fuel, Term> run) {
    try {
      return Fuel.unlimited().attempt(50_000, run).filter(result -> result.size() < 30);
    } catch (NoResult none) {
      return Optional.empty();
    }
  }

  /** Notes the rule that each small call takes, if that had anything to test or to compute. */
  private static final class Steps implements Watcher {
    private final Map<Term.Application, Rule> steps;
    private final Deque<Term.Application> calls = new ArrayDeque<>();

    Steps(Map<Term.Application, Rule> steps) {
      this.steps = steps;
    }

    @Override
    public void starts(Term.Application call) {
      calls.push(call);
    }

    @Override
    public void uses(Rule rule, boolean isTrying) {
      if (!isTrying && !rule.alwaysApplies() && calls.getFirst().size() < 15) {
        steps.put(calls.getFirst(), rule);
      }
    }

    @Override
    public void ends() {
      calls.pop();
    }
  }
}
