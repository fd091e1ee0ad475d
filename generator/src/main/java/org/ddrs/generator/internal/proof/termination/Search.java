package org.ddrs.generator.internal.proof.termination;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.certificate.Certificate;
import org.ddrs.generator.internal.proof.certificate.Problem;
import org.ddrs.generator.internal.proof.certificate.Step;
import org.ddrs.generator.internal.proof.loop.Call;
import org.ddrs.generator.internal.proof.loop.Loop;
import org.ddrs.generator.internal.proof.loop.LoopFinder;
import org.ddrs.generator.internal.proof.trs.ProofSymbols;
import org.ddrs.generator.internal.proof.trs.Translation;
import org.ddrs.generator.internal.proof.trs.TrsRule;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a proof and for a loop by turns, with budgets that grow. It takes no decision by the
 * clock, so it finds the same on every machine, unless it is stopped.
 *
 * @param <W> a loop that has been replayed
 */
public final class Search<W> {
  /** The fuel for a first, short search for loops, before any proof is tried. */
  private static final long FIRST_LOOP_SEARCH = 200_000;

  private final Translation rules;
  private final BiFunction<Loop, Fuel, Optional<W>> replay;
  private final Problem start;
  private final Goal plain;
  private List<Call> calls = List.of();
  private @Nullable LoopFinder<W> finder;
  private @Nullable Certificate certificate;
  private @Nullable W loop;

  /** Takes a test of whether a loop of the bare rules is one of the spec. */
  public Search(Translation rules, BiFunction<Loop, Fuel, Optional<W>> replay) {
    this.rules = rules;
    this.replay = replay;
    this.start = new Problem.Termination(rules.unravelled());
    this.plain = new Goal(start);
  }

  /** Goes on until there is a certificate or a loop, or nothing is left to try. */
  public void run(Fuel fuel) {
    calls = fuel.attempt(Round.FIRST.budget(), part -> Call.all(rules.bare(), part)).orElse(calls);
    finder = new LoopFinder<>(rules.bare(), calls, replay);
    if (refutes(FIRST_LOOP_SEARCH, fuel) || proves(plain, Round.FIRST, fuel)) {
      return;
    }
    finder = new LoopFinder<>(rules.bare(), suspects(), replay);

    List<Goal> transformed = new ArrayList<>();
    transform(part -> Transformations.uncurrying(start.trs()), fuel).ifPresent(transformed::add);
    transform(part -> Transformations.labelling(start.trs(), part), fuel)
        .ifPresent(transformed::add);
    for (Round round : Round.all()) {
      if (proves(plain, round, fuel)
          || transformed.stream().anyMatch(goal -> proves(goal, round.withoutRefinements(), fuel))
          || refutes(round.forLoops(), fuel)) {
        return;
      }
    }
  }

  public Optional<Certificate> certificate() {
    return Optional.ofNullable(certificate);
  }

  public Optional<W> loop() {
    return Optional.ofNullable(loop);
  }

  /** A further loop, after the one that ended the search. */
  public Optional<W> nextLoop(Fuel fuel) {
    return requireNonNull(finder).next(fuel);
  }

  /** The rules that may still apply for ever, by what is proved so far. */
  public List<TrsRule> openRules() {
    Set<TrsRule> calling = suspects().stream().map(Call::rule).collect(Collectors.toSet());
    Set<Term> callers = openPairs().stream().map(TrsRule::left).collect(Collectors.toSet());
    return rules.bare().rules().stream()
        .filter(
            rule ->
                calling.contains(rule)
                    || (rules.isConditional(rule)
                        && callers.contains(ProofSymbols.marked(rule.left()))))
        .toList();
  }

  /** The calls that may still recur. Unravelling has changed the pairs of conditional rules. */
  private List<Call> suspects() {
    Set<TrsRule> pairs = openPairs();
    Set<Term> callers = pairs.stream().map(TrsRule::left).collect(Collectors.toSet());
    return calls.stream()
        .filter(
            call ->
                pairs.isEmpty()
                    || (rules.isConditional(call.rule())
                        ? callers.contains(call.pair().left())
                        : pairs.contains(call.pair())))
        .toList();
  }

  private Set<TrsRule> openPairs() {
    return plain.open().flatMap(problem -> problem.pairs().stream()).collect(Collectors.toSet());
  }

  private Optional<Goal> transform(Function<Fuel, Optional<Step>> finder, Fuel fuel) {
    return fuel.find(
        Round.FIRST.budget(),
        part -> finder.apply(part).map(step -> Goal.after(start, step, part)));
  }

  private boolean proves(Goal goal, Round round, Fuel fuel) {
    if (goal.solve(round, fuel)) {
      List<Step> steps = new ArrayList<>();
      goal.addSteps(steps);
      certificate = new Certificate(steps);
    }
    return certificate != null;
  }

  private boolean refutes(long budget, Fuel fuel) {
    loop = fuel.find(budget, this::nextLoop).orElse(null);
    return loop != null;
  }
}
