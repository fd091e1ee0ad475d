package org.ddrs.generator.internal.proof.termination;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.value.Fraction;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.certificate.GuardedComponents;
import org.ddrs.generator.internal.proof.certificate.Insight;
import org.ddrs.generator.internal.proof.certificate.Part;
import org.ddrs.generator.internal.proof.certificate.Passages;
import org.ddrs.generator.internal.proof.certificate.Problem;
import org.ddrs.generator.internal.proof.certificate.Ranking;
import org.ddrs.generator.internal.proof.certificate.Ranking.Feature;
import org.ddrs.generator.internal.proof.certificate.Ranking.Summand;
import org.ddrs.generator.internal.proof.certificate.Rejected;
import org.ddrs.generator.internal.proof.certificate.Sorting;
import org.ddrs.generator.internal.proof.certificate.Step;
import org.ddrs.generator.internal.proof.symbolic.Passage;
import org.ddrs.generator.internal.proof.symbolic.Weights;

/** The techniques that ask the solver about the guards of a program. */
final class Reasoning {
  /** The questions grow with the square of this. */
  private static final int MOST_CALLS = 40;

  private final Map<List<Object>, Weights> weights = new HashMap<>();

  private interface Attempt {
    Optional<Step> find(Passages passages, Fuel fuel);
  }

  /** The cheap ones come first, and those that need soundness proved come last. */
  List<Technique> techniques() {
    return Stream.of(Insight.values())
        .flatMap(
            insight ->
                Stream.<Attempt>of(
                        (passages, fuel) -> onNumbers(passages, insight, false, fuel),
                        (passages, fuel) ->
                            insight == Insight.BASIC ? onWeights(passages, fuel) : Optional.empty(),
                        (passages, fuel) -> components(passages, insight, fuel),
                        (passages, fuel) ->
                            insight == Insight.BASIC ? onKeys(passages, fuel) : Optional.empty(),
                        (passages, fuel) -> onNumbers(passages, insight, true, fuel))
                    .map(attempt -> technique(attempt, insight)))
        .toList();
  }

  private Weights weights(Passages passages, boolean tracksValues, Fuel fuel) {
    List<Operator> sources = WeightSearch.sources(passages);
    return weights.computeIfAbsent(
        List.of(Set.copyOf(sources), tracksValues),
        key -> WeightSearch.find(sources, passages, tracksValues, fuel));
  }

  /** The checker's questions are not quite those of the search, so it may lack the fuel for one. */
  private static Technique technique(Attempt attempt, Insight insight) {
    return (problem, fuel) -> {
      if (!(problem instanceof Problem.Chains chains)
          || chains.pairs().size() > MOST_CALLS
          || chains.hasLaws(fuel)) {
        return Optional.empty();
      }
      return Passages.of(chains, fuel)
          .filter(passages -> !insight.usesMeanings() || passages.background().findings().isSound())
          .flatMap(passages -> attempt.find(passages, fuel))
          .filter(
              step -> {
                try {
                  step.apply(chains, fuel);
                  return true;
                } catch (Rejected e) {
                  return false;
                }
              });
    };
  }

  private static Optional<Step> components(Passages passages, Insight insight, Fuel fuel) {
    List<Integer> calls = passages.calls();
    Map<List<Integer>, Boolean> edges = new HashMap<>();
    BiPredicate<Integer, Integer> connects =
        (from, to) ->
            edges.computeIfAbsent(
                List.of(from, to), edge -> passages.mayFollow(from, to, insight, fuel));
    List<List<Integer>> groups = StrongComponents.of(calls, from -> calls, connects);
    boolean isWhole =
        groups.size() == 1 && (calls.size() > 1 || connects.test(calls.get(0), calls.get(0)));
    return isWhole ? Optional.empty() : Optional.of(new GuardedComponents(groups, insight));
  }

  /**
   * A bound of 0 suits a measure that shrinks towards it; one below all constants suits a counter.
   */
  private static Optional<Step> onNumbers(
      Passages passages, Insight insight, boolean looksBack, Fuel fuel) {
    BigInteger constants =
        passages.background().spec().rules().stream()
            .flatMap(Rule::terms)
            .flatMap(term -> term.subterms(Term.Literal.class).stream())
            .flatMap(each -> Fraction.of(each, fuel).stream())
            .map(each -> each.top().abs())
            .reduce(BigInteger.TEN, BigInteger::max);
    Choices.Setting setting = new Choices.Setting(Weights.NONE, insight, looksBack);
    return Stream.of(BigInteger.ZERO, constants.pow(2).negate())
        .flatMap(
            bound ->
                ranking(
                    passages, setting, symbol -> numbers(symbol, passages, insight), bound, fuel)
                    .stream())
        .findFirst();
  }

  private static List<List<Summand>> numbers(Symbol symbol, Passages passages, Insight insight) {
    List<Summand> values = features(symbol, passages, insight, Feature.VALUE, Feature.LENGTH);
    List<List<Summand>> measures = new ArrayList<>();
    values.forEach(each -> measures.add(List.of(each)));
    values.forEach(each -> measures.add(List.of(negated(each))));
    for (Summand one : values) {
      values.stream()
          .filter(other -> !other.equals(one))
          .forEach(other -> measures.add(List.of(one, negated(other))));
    }
    List<Summand> magnitudes = features(symbol, passages, insight, Feature.MAGNITUDE);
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

  private Optional<Step> onWeights(Passages passages, Fuel fuel) {
    Function<Symbol, List<List<Summand>>> measures =
        symbol -> {
          List<Summand> weights =
              features(symbol, passages, Insight.BASIC, Feature.WEIGHT).stream()
                  .filter(each -> each.part().through().isEmpty())
                  .toList();
          return Stream.concat(
                  weights.stream()
                      .limit(1)
                      .map(each -> List.of(new Summand(1, Feature.WEIGHT_OF_CALL, each.part()))),
                  Stream.concat(
                      weights.stream().map(List::of),
                      Stream.of(weights).filter(all -> all.size() > 1)))
              .toList();
        };
    return passages.symbols().stream().anyMatch(each -> measures.apply(each).isEmpty())
        ? Optional.empty()
        : ranking(
            passages,
            new Choices.Setting(weights(passages, false, fuel), Insight.BASIC, false),
            measures,
            BigInteger.ZERO,
            fuel);
  }

  private static Optional<Step> ranking(
      Passages passages,
      Choices.Setting setting,
      Function<Symbol, List<List<Summand>>> measures,
      BigInteger bound,
      Fuel fuel) {
    BiFunction<Map<String, List<Summand>>, List<Integer>, Ranking> step =
        (chosen, removed) ->
            new Ranking(chosen, bound, setting.weights(), setting.insight(), removed);
    return new Choices<>(
            passages,
            setting,
            measures,
            (chosen, isStrict) -> step.apply(chosen, List.of()).claim(isStrict),
            fuel)
        .find(step::apply);
  }

  private static List<Summand> features(
      Symbol symbol, Passages passages, Insight insight, Feature... kinds) {
    Signature signature = passages.background().spec().signature();
    return parts(symbol, passages).stream()
        .flatMap(
            part ->
                Stream.of(kinds)
                    .filter(
                        kind ->
                            kind.isOf(
                                part.sort(symbol, signature).orElseThrow(), insight.usesMeanings()))
                    .map(kind -> new Summand(1, kind, part)))
        .toList();
  }

  /**
   * Each operand; the values that a pattern takes out of it; and the functions of it that guards
   * call.
   */
  private static List<Part> parts(Symbol symbol, Passages passages) {
    List<Rule> rules =
        passages.calls().stream()
            .flatMap(pair -> passages.of(pair).stream())
            .map(Passage::rule)
            .toList();
    List<Operator> functions =
        rules.stream()
            .flatMap(rule -> rule.conditions().stream().flatMap(Condition::evaluated))
            .flatMap(term -> term.subterms(Term.Application.class).stream())
            .map(each -> each.symbol().operator())
            .filter(Operator::isFunction)
            .toList();
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < symbol.arity(); i++) {
      parts.add(Part.of(i));
      for (Rule rule : rules) {
        if (rule.left().symbol().equals(symbol)
            && rule.left().operand(i) instanceof Term.Application pattern) {
          for (int inner = 0; inner < pattern.arity(); inner++) {
            if (pattern.operand(inner).sort().isBuiltIn()) {
              parts.add(new Part(i, pattern.symbol().operator().name(), inner));
            }
          }
        }
      }
      for (Operator function : functions) {
        parts.add(new Part(i, function.name(), 0));
      }
    }
    Signature signature = passages.background().spec().signature();
    return parts.stream()
        .distinct()
        .filter(part -> part.sort(symbol, signature).isPresent())
        .toList();
  }

  private static Summand negated(Summand summand) {
    return new Summand(-summand.coefficient(), summand.feature(), summand.part());
  }

  private Optional<Step> onKeys(Passages passages, Fuel fuel) {
    Signature signature = passages.background().spec().signature();
    Function<Symbol, List<Part>> keys = symbol -> parts(symbol, passages);
    Symbol first = passages.symbols().get(0);
    for (Sort sort :
        keys.apply(first).stream()
            .flatMap(key -> key.sort(first, signature).stream())
            .distinct()
            .toList()) {
      for (boolean rises : List.of(true, false)) {
        Optional<Step> step =
            new Choices<Part>(
                    passages,
                    new Choices.Setting(Weights.NONE, Insight.BASIC, false),
                    symbol ->
                        keys.apply(symbol).stream()
                            .filter(key -> key.sort(symbol, signature).equals(Optional.of(sort)))
                            .toList(),
                    (chosen, isStrict) ->
                        new Sorting(chosen, rises, Weights.NONE, Insight.BASIC, List.of())
                            .claim(isStrict),
                    fuel)
                .find(
                    (chosen, removed) ->
                        new Sorting(
                            chosen, rises, weights(passages, true, fuel), Insight.BASIC, removed));
        if (step.isPresent()) {
          return step;
        }
      }
    }
    return Optional.empty();
  }
}
