package org.ddrs.generator.internal.proof.certificate;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.proof.smt.Proposition;
import org.ddrs.generator.internal.proof.symbolic.Aspect;
import org.ddrs.generator.internal.proof.symbolic.Background;
import org.ddrs.generator.internal.proof.symbolic.Passage;
import org.ddrs.generator.internal.proof.symbolic.Scene;
import org.ddrs.generator.internal.proof.symbolic.Weighing;
import org.ddrs.generator.internal.proof.symbolic.Weights;
import org.ddrs.generator.internal.proof.trs.Program;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * The pairs of a problem as the spec's own calls, for the steps that ask the solver. A pair that
 * leads to an unravelled condition has no passage: its rule has not yet made the next call.
 */
public final class Passages {
  /** The most fuel for one question. */
  public static final long QUESTION = 4_000_000;

  private final Background background;
  private final List<List<Passage>> byPair;

  private Passages(Background background, List<List<Passage>> byPair) {
    this.background = background;
    this.byPair = byPair;
  }

  /** Empty unless each pair is of a rule that is judged as it runs, and that does not search. */
  public static Optional<Passages> of(Problem.Chains chains, Fuel fuel) {
    Optional<Program> program = chains.rewriting().program();
    List<List<Passage>> byPair = new ArrayList<>();
    for (TrsRule pair : chains.pairs()) {
      if (program.isEmpty() || pair.premises().site() < 0 || !pair.premises().isRun()) {
        return Optional.empty();
      }
      Program.Site site = program.get().sites().get(pair.premises().site());
      List<Passage> own =
          site.call()
              .map(call -> Passage.to(call, site.left(), site.rule(), fuel))
              .orElse(List.of());
      if (site.rule().searches()
          || own.isEmpty() != site.call().isEmpty()
          || site.call().filter(Rule::isSearched).isPresent()) {
        return Optional.empty();
      }
      byPair.add(own);
    }
    return program.map(own -> new Passages(own.background(), byPair));
  }

  static Passages required(Problem.Chains chains, Insight insight, Fuel fuel) {
    Passages passages =
        of(chains, fuel)
            .orElseThrow(() -> new Rejected("the pairs are not calls that are judged as they run"));
    Rejected.unless(
        !insight.usesMeanings() || passages.background.findings().isSound(),
        "the meanings are not proved");
    return passages;
  }

  public Background background() {
    return background;
  }

  public List<Passage> of(int pair) {
    return Rejected.item(byPair, pair);
  }

  /** The indices of the pairs that have a passage. */
  public List<Integer> calls() {
    return IntStream.range(0, byPair.size())
        .filter(pair -> !byPair.get(pair).isEmpty())
        .boxed()
        .toList();
  }

  /** The symbols at the ends of the passages. */
  public List<Symbol> symbols() {
    return byPair.stream()
        .flatMap(List::stream)
        .flatMap(each -> Stream.of(each.rule().left().symbol(), each.call().symbol()))
        .distinct()
        .toList();
  }

  /** The paths that end in a pair: its passages alone, or each after each that can come before. */
  public List<List<Passage>> paths(int pair, boolean looksBack) {
    return of(pair).stream()
        .flatMap(
            last ->
                looksBack
                    ? byPair.stream()
                        .flatMap(List::stream)
                        .filter(first -> first.leadsTo(last))
                        .map(first -> List.of(first, last))
                    : Stream.of(List.of(last)))
        .toList();
  }

  public Scene scene(Insight insight, Fuel fuel) {
    return new Scene(background, insight.aspects(), fuel);
  }

  /** False only if the solver shows that one pair never comes right after another. */
  public boolean mayFollow(int first, int next, Insight insight, Fuel fuel) {
    return of(first).stream()
        .anyMatch(
            one ->
                of(next).stream()
                    .filter(one::leadsTo)
                    .anyMatch(
                        other ->
                            !proves(
                                insight,
                                scene -> {
                                  Passage.take(List.of(one, other), scene);
                                  return Proposition.FALSE;
                                },
                                fuel)));
  }

  /**
   * Whether a claim about the two ends of a pair holds, at least after each pair that can come
   * before.
   */
  boolean always(int pair, Weights weights, Insight insight, Claim claim, Fuel fuel) {
    return Stream.of(false, true)
        .anyMatch(
            looksBack ->
                paths(pair, looksBack).stream()
                    .allMatch(
                        path ->
                            proves(
                                insight,
                                scene -> {
                                  Weighing weighing = new Weighing(scene, weights);
                                  return claim.of(
                                      Passage.take(path, scene).get(path.size() - 1),
                                      scene,
                                      weighing);
                                },
                                fuel)));
  }

  /** What a step asks of a passage. */
  public interface Claim {
    Proposition of(Passage.Ends ends, Scene scene, Weighing weighing);
  }

  /** Whether every rule of an operator keeps what some weights claim of its calls. */
  public boolean isBounded(Operator operator, Weights weights, Fuel fuel) {
    return !operator.sort().isBuiltIn()
        && !operator.hasLaws()
        && !operator.isOfLists()
        && background.isDeterminate(operator)
        && operator.members().stream()
            .flatMap(symbol -> background.rules(symbol).stream())
            .allMatch(
                rule ->
                    !rule.searches()
                        && Stream.of(false, true)
                            .anyMatch(isInFull -> keeps(rule, weights, isInFull, fuel)));
  }

  private boolean keeps(Rule rule, Weights weights, boolean isInFull, Fuel fuel) {
    return fuel.attempt(
            QUESTION,
            part -> {
              Scene scene =
                  isInFull
                      ? scene(Insight.BASIC, part)
                      : new Scene(background, EnumSet.of(Aspect.RULES_OF_OPS), part);
              Weighing weighing = new Weighing(scene, weights);
              Scene.Step step = scene.step(rule, isInFull);
              return scene.theory().proves(weighing.isWithin(step.result(), step.call()));
            })
        .orElse(false);
  }

  /** Rejects weights whose claims do not hold. */
  void check(Weights weights, Fuel fuel) {
    List<Operator> bounded =
        background.spec().signature().declaredOperators().stream()
            .filter(each -> weights.bounded().contains(each.name()))
            .toList();
    Rejected.unless(bounded.size() == weights.bounded().size(), "a bounded operator is unknown");
    bounded.forEach(
        each ->
            Rejected.unless(isBounded(each, weights, fuel), "a call may give a heavier result"));
  }

  private boolean proves(Insight insight, Function<Scene, Proposition> claim, Fuel fuel) {
    return fuel.attempt(
            QUESTION,
            part -> {
              Scene scene = scene(insight, part);
              return scene.theory().proves(claim.apply(scene));
            })
        .orElse(false);
  }

  /** The problem without some pairs, each of which must have a passage. */
  Problem.Chains without(List<Integer> removed, Problem.Chains chains) {
    Rejected.unless(calls().containsAll(removed), "a removed pair is no call");
    return chains.with(
        IntStream.range(0, byPair.size())
            .filter(i -> !removed.contains(i))
            .mapToObj(chains.pairs()::get)
            .toList());
  }
}
