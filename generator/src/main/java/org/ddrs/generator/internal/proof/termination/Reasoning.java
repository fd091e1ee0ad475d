package org.ddrs.generator.internal.proof.termination;

import java.util.ArrayList;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.math.BigInteger;
import org.ddrs.generator.internal.analysis.value.Fraction;
import org.ddrs.generator.internal.model.source.Fuel;
import java.util.function.Function;
import org.ddrs.generator.internal.proof.certificate.GuardedComponents;
import java.util.HashMap;
import java.util.stream.IntStream;
import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.model.spec.Operator;
import java.util.Optional;
import org.ddrs.generator.internal.proof.symbolic.Passage;
import org.ddrs.generator.internal.proof.certificate.Passages;
import org.ddrs.generator.internal.proof.certificate.Problem;
import org.ddrs.generator.internal.proof.certificate.Ranking;
import org.ddrs.generator.internal.proof.certificate.Rejected;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.proof.certificate.Sorting;
import org.ddrs.generator.internal.proof.certificate.Step;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.symbolic.Weights;
import org.ddrs.generator.internal.proof.certificate.Ranking.Feature;
import org.ddrs.generator.internal.proof.certificate.Ranking.Summand;

/** The techniques that ask the solver about the guards of a program. */
final class Reasoning {
  /** The questions grow with the square of this. */
  private static final int MOST_CALLS = 40;

  private interface Attempt {
    Optional<Step> find(Passages passages, Fuel fuel);
  }

  /** The cheap ones come first, and those that need soundness proved come last. */
  static final List<Technique> TECHNIQUES = List.of(
      technique((passages, fuel) -> onNumbers(passages, false, false, fuel)),
      technique(Reasoning::onWeights),
      technique((passages, fuel) -> components(passages, false, fuel)),
      technique(Reasoning::onKeys),
      technique((passages, fuel) -> onNumbers(passages, false, true, fuel)),
      technique((passages, fuel) -> isSound(passages) ? onNumbers(passages, true, false, fuel) : Optional.empty()),
      technique((passages, fuel) -> isSound(passages) ? components(passages, true, fuel) : Optional.empty()),
      technique((passages, fuel) -> isSound(passages) ? onNumbers(passages, true, true, fuel) : Optional.empty()));

  private Reasoning() {}

  /** The checker's questions are not quite those of the search, so it may lack the fuel for one. */
  private static Technique technique(Attempt attempt) {
    return (problem, fuel) -> {
      if (!(problem instanceof Problem.Chains chains) || chains.pairs().size() > MOST_CALLS || chains.hasLaws(fuel)) {
        return Optional.empty();
      }
      return Passages.of(chains, fuel).flatMap(passages -> attempt.find(passages, fuel)).filter(step -> {
        try {
          step.apply(chains, fuel);
          return true;
        } catch (Rejected e) {
          return false;
        }
      });
    };
  }

  private static boolean isSound(Passages passages) {
    return passages.background().findings().isSound();
  }

  private static Optional<Step> components(Passages passages, boolean usesMeanings, Fuel fuel) {
    List<Integer> calls = passages.calls();
    Map<List<Integer>, Boolean> edges = new HashMap<>();
    BiPredicate<Integer, Integer> connects = (from, to) ->
        edges.computeIfAbsent(List.of(from, to), edge -> passages.mayFollow(from, to, usesMeanings, fuel));
    List<List<Integer>> groups = StrongComponents.of(calls, from -> calls, connects);
    boolean isWhole = groups.size() == 1 && (calls.size() > 1 || connects.test(calls.get(0), calls.get(0)));
    return isWhole ? Optional.empty() : Optional.of(new GuardedComponents(groups, usesMeanings));
  }

  /** A bound of 0 suits a measure that shrinks towards it; one below all constants suits a counter. */
  private static Optional<Step> onNumbers(Passages passages, boolean usesMeanings, boolean looksBack, Fuel fuel) {
    BigInteger constants = passages.background().spec().rules().stream()
        .flatMap(Rule::terms)
        .flatMap(term -> term.subterms(Term.Literal.class).stream())
        .flatMap(each -> Fraction.of(each, fuel).stream())
        .map(each -> each.top().abs())
        .reduce(BigInteger.TEN, BigInteger::max);
    Choices.Setting setting = new Choices.Setting(Weights.NONE, usesMeanings, looksBack);
    return Stream.of(BigInteger.ZERO, constants.pow(2).negate())
        .flatMap(bound -> ranking(passages, setting, symbol -> numbers(symbol, usesMeanings), bound, fuel).stream())
        .findFirst();
  }

  private static List<List<Summand>> numbers(Symbol symbol, boolean usesMeanings) {
    List<Summand> values = features(symbol, usesMeanings, Feature.VALUE, Feature.LENGTH);
    List<List<Summand>> measures = new ArrayList<>();
    values.forEach(each -> measures.add(List.of(each)));
    values.forEach(each -> measures.add(List.of(negated(each))));
    for (Summand one : values) {
      values.stream().filter(other -> !other.equals(one)).forEach(other -> measures.add(List.of(one, negated(other))));
    }
    List<Summand> magnitudes = features(symbol, usesMeanings, Feature.MAGNITUDE);
    magnitudes.forEach(each -> measures.add(List.of(each)));
    for (List<Summand> kind : List.of(values, magnitudes)) {
      for (int i = 0; i < kind.size(); i++) {
        for (int j = 0; j < i; j++) {
          measures.add(List.of(kind.get(j), kind.get(i)));
        }
      }
    }
    return measures;
  }

  private static Optional<Step> onWeights(Passages passages, Fuel fuel) {
    Function<Symbol, List<List<Summand>>> measures = symbol -> {
      List<Summand> weights = features(symbol, false, Feature.WEIGHT);
      return Stream.concat(
              features(symbol, false, Feature.WEIGHT_OF_CALL).stream().limit(1).map(List::of),
              Stream.concat(weights.stream().map(List::of), Stream.of(weights).filter(all -> all.size() > 1)))
          .toList();
    };
    return passages.symbols().stream().anyMatch(each -> measures.apply(each).isEmpty())
        ? Optional.empty()
        : ranking(passages, new Choices.Setting(WeightSearch.find(passages, false, fuel), false, false), measures, BigInteger.ZERO, fuel);
  }

  private static Optional<Step> ranking(
      Passages passages, Choices.Setting setting, Function<Symbol, List<List<Summand>>> measures, BigInteger bound, Fuel fuel) {
    BiFunction<Map<String, List<Summand>>, List<Integer>, Ranking> step =
        (chosen, removed) -> new Ranking(chosen, bound, setting.weights(), setting.usesMeanings(), removed);
    return new Choices<>(passages, setting, measures, (chosen, isStrict) -> step.apply(chosen, List.of()).claim(isStrict), fuel).find(step::apply);
  }

  private static List<Summand> features(Symbol symbol, boolean usesMeanings, Feature... kinds) {
    List<Sort> sorts = symbol.operandSorts();
    return IntStream.range(0, sorts.size()).boxed()
        .flatMap(i -> Stream.of(kinds).filter(kind -> kind.isOf(sorts.get(i), usesMeanings)).map(kind -> new Summand(1, kind, i)))
        .toList();
  }

  private static Summand negated(Summand summand) {
    return new Summand(-summand.coefficient(), summand.feature(), summand.operand());
  }

  /** A key is an operand, or what a guard of these rules may compare of it. */
  private static Optional<Step> onKeys(Passages passages, Fuel fuel) {
    Signature signature = passages.background().spec().signature();
    List<Rule> rules = passages.calls().stream().flatMap(pair -> passages.of(pair).stream()).map(Passage::rule).toList();
    List<Operator> throughs = rules.stream().flatMap(Rule::terms).flatMap(term -> term.subterms(Term.Application.class).stream())
        .map(each -> each.symbol().operator()).filter(each -> each.arity() == 1 || (!each.isFunction() && each.operands().stream().anyMatch(part -> part.sort().isBuiltIn())))
        .distinct().toList();
    Function<Symbol, List<Sorting.Key>> keys = symbol -> IntStream.range(0, symbol.arity()).boxed()
        .flatMap(i -> Stream.concat(
            Stream.of(new Sorting.Key(i, "", 0)),
            throughs.stream().flatMap(each -> IntStream.range(0, each.operands().size()).mapToObj(part -> new Sorting.Key(i, each.name(), part)))))
        .toList();
    Symbol first = passages.symbols().get(0);
    for (Sort sort : keys.apply(first).stream().flatMap(key -> key.sort(first, signature).stream()).distinct().toList()) {
      for (boolean rises : List.of(true, false)) {
        Optional<Step> step = new Choices<Sorting.Key>(
                passages,
                new Choices.Setting(Weights.NONE, false, false),
                symbol -> keys.apply(symbol).stream().filter(key -> key.sort(symbol, signature).equals(Optional.of(sort))).toList(),
                (chosen, isStrict) -> new Sorting(chosen, rises, Weights.NONE, List.of()).claim(isStrict),
                fuel)
            .find((chosen, removed) -> new Sorting(chosen, rises, WeightSearch.find(passages, true, fuel), removed));
        if (step.isPresent()) {
          return step;
        }
      }
    }
    return Optional.empty();
  }
}
