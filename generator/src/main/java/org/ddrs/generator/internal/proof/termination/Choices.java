package org.ddrs.generator.internal.proof.termination;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.proof.certificate.Insight;
import org.ddrs.generator.internal.proof.certificate.Passages;
import org.ddrs.generator.internal.proof.certificate.Step;
import org.ddrs.generator.internal.proof.smt.Answer;
import org.ddrs.generator.internal.proof.smt.Model;
import org.ddrs.generator.internal.proof.smt.Proposition;
import org.ddrs.generator.internal.proof.symbolic.Passage;
import org.ddrs.generator.internal.proof.symbolic.Scene;
import org.ddrs.generator.internal.proof.symbolic.Weighing;
import org.ddrs.generator.internal.proof.symbolic.Weights;

/**
 * Chooses a measure or a key for each symbol, such that no pair goes the wrong way and some pair
 * goes the right way. Each model in which a claim fails is kept, and rules out most other choices
 * without a question to the solver.
 *
 * @param <C> what is chosen
 */
final class Choices<C> {
  /** What a step claims of a passage under some choices. */
  interface Claims<C> {
    Passages.Claim under(Map<String, C> chosen, boolean isStrict);
  }

  /** Makes a step of the choices, and of the pairs that they remove. */
  interface Ending<C> {
    Step of(Map<String, C> chosen, List<Integer> removed);
  }

  private final Passages passages;
  private final List<Symbol> symbols;
  private final Function<Symbol, List<C>> candidates;
  private final Claims<C> claims;
  private final Map<Integer, List<Path>> paths = new LinkedHashMap<>();
  private final Map<String, C> chosen = new LinkedHashMap<>();
  private final Fuel fuel;

  /** What the scenes of a search heed. */
  record Setting(Weights weights, Insight insight, boolean looksBack) {}

  Choices(
      Passages passages,
      Setting setting,
      Function<Symbol, List<C>> candidates,
      Claims<C> claims,
      Fuel fuel) {
    this.passages = passages;
    this.symbols = passages.symbols();
    this.candidates = candidates;
    this.claims = claims;
    this.fuel = fuel;
    if (symbols.stream().noneMatch(each -> candidates.apply(each).isEmpty())) {
      passages
          .calls()
          .forEach(
              pair ->
                  paths.put(
                      pair,
                      passages.paths(pair, setting.looksBack()).stream()
                          .map(path -> new Path(path, setting))
                          .toList()));
    }
  }

  Optional<Step> find(Ending<C> ending) {
    if (paths.isEmpty()) {
      return Optional.empty();
    }
    if (chosen.size() == symbols.size()) {
      List<Integer> hopeful =
          paths.keySet().stream().filter(pair -> all(pair, path -> path.mayHold(true))).toList();
      if (hopeful.isEmpty()
          || !paths.keySet().stream()
              .allMatch(
                  pair ->
                      (hopeful.contains(pair) && all(pair, path -> path.holds(true)))
                          || all(pair, path -> path.holds(false)))) {
        return Optional.empty();
      }
      List<Integer> removed =
          hopeful.stream().filter(pair -> all(pair, path -> path.holds(true))).toList();
      return removed.isEmpty()
          ? Optional.empty()
          : Optional.of(ending.of(new LinkedHashMap<>(chosen), removed));
    }
    Symbol symbol = symbols.get(chosen.size());
    for (C candidate : candidates.apply(symbol)) {
      chosen.put(symbol.id(), candidate);
      Optional<Step> step =
          paths.keySet().stream().allMatch(pair -> all(pair, path -> path.mayHold(false)))
              ? find(ending)
              : Optional.empty();
      if (step.isPresent()) {
        return step;
      }
    }
    chosen.remove(symbol.id());
    return Optional.empty();
  }

  private boolean all(int pair, Predicate<Path> test) {
    return requireNonNull(paths.get(pair)).stream().allMatch(test);
  }

  /** One path in a scene, with what has been found out about it. */
  private final class Path {
    private final Scene scene;
    private final Weighing weighing;
    private final Passage.Ends ends;
    private final Map<List<Object>, Proposition> stated = new HashMap<>();
    private final Map<Proposition, Boolean> answers = new HashMap<>();
    private final List<Model> models = new ArrayList<>();

    Path(List<Passage> path, Setting setting) {
      this.scene = passages.scene(setting.insight(), fuel);
      this.weighing = new Weighing(scene, setting.weights());
      this.ends = Passage.take(path, scene).get(path.size() - 1);
      // A model must have a value for whatever a later claim mentions.
      for (Symbol end : List.of(ends.from().symbol(), ends.to().symbol())) {
        for (C candidate : candidates.apply(end)) {
          Map<String, C> some = new HashMap<>();
          symbols.forEach(
              each ->
                  some.put(
                      each.id(), each.equals(end) ? candidate : candidates.apply(each).get(0)));
          claims.under(some, true).of(ends, scene, weighing);
        }
      }
    }

    /** Empty until both ends have their choices. */
    private Optional<Proposition> claim(boolean isStrict) {
      fuel.spend(20);
      C from = chosen.get(ends.from().symbol().id());
      C to = chosen.get(ends.to().symbol().id());
      return from == null || to == null
          ? Optional.empty()
          : Optional.of(
              stated.computeIfAbsent(
                  List.of(from, to, isStrict),
                  key -> claims.under(chosen, isStrict).of(ends, scene, weighing)));
    }

    boolean mayHold(boolean isStrict) {
      return claim(isStrict).stream()
          .allMatch(
              claim ->
                  answers.getOrDefault(claim, true)
                      && models.stream().allMatch(model -> model.satisfies(claim)));
    }

    boolean holds(boolean isStrict) {
      return mayHold(isStrict)
          && answers.computeIfAbsent(
              claim(isStrict).orElseThrow(),
              claim -> {
                Answer answer = scene.theory().askWithin(claim.not(), Passages.QUESTION);
                answer.guess().ifPresent(models::add);
                return answer.isImpossible();
              });
    }
  }
}
