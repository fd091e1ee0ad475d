package org.ddrs.generator.internal.proof.termination;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.proof.certificate.Inequalities;
import org.ddrs.generator.internal.proof.certificate.LemmaCases;
import org.ddrs.generator.internal.proof.certificate.Problem;
import org.ddrs.generator.internal.proof.certificate.SizeForm;
import org.ddrs.generator.internal.proof.certificate.Sizes;

/**
 * Finds lemmas on the sizes of results. It starts from the claim that no call has a result, and
 * weakens that until it follows from the rules. The coefficients come from a short list, and only
 * the constant is sought (Sankaranarayanan, Sipma and Manna, "Scalable analysis of linear systems
 * using mathematical programming", 2005).
 */
final class Lemmas {
  /** A constant starts from minus this. A lemma that needs more than this is dropped. */
  private static final int LIMIT = 2;

  private static final int MOST_OPERANDS = 4;

  private record Topic(FunctionSymbol symbol, Sizes.Results results) {}

  private final List<Sizes.Results> kinds;
  private final Sizes sizes;
  private final LemmaCases cases;
  private final Fuel fuel;

  /**
   * The functions that have held so far. A topic has no entry until some call has such a result.
   */
  private final Map<Topic, List<List<Integer>>> candidates = new HashMap<>();

  /** The same, without those that the others imply. */
  private final Map<Topic, List<List<Integer>>> essential = new HashMap<>();

  private Lemmas(
      Problem.Chains chains,
      List<Sizes.Results> kinds,
      Map<String, List<Integer>> weights,
      Fuel fuel) {
    this.kinds = kinds;
    this.sizes = new Sizes(new LinkedHashMap<>(weights), new LinkedHashMap<>());
    this.cases = new LemmaCases(chains, sizes, fuel);
    this.fuel = fuel;
  }

  /** Takes the weights of the constructors, and adds those of stuck calls. */
  static Sizes find(
      Problem.Chains chains, CallGraph graph, Map<String, List<Integer>> weights, Fuel fuel) {
    Stream<Sizes.Results> tested =
        graph.constants().stream().map(constant -> new Sizes.Results(constant.id(), false));
    List<Sizes.Results> kinds =
        Stream.concat(Stream.of(Sizes.Results.ALL, Sizes.Results.POSITIVE), tested).toList();
    return new Lemmas(chains, kinds, weights, fuel).solve(graph.recursive());
  }

  private Sizes solve(List<FunctionSymbol> symbols) {
    symbols.forEach(this::publish);
    for (FunctionSymbol symbol : symbols) {
      settle(List.of(symbol), cases::byRules);
      weighStuckCalls(symbol);
      settle(List.of(symbol), cases::all);
    }
    settle(symbols, cases::all);
    return sizes;
  }

  private void settle(
      List<FunctionSymbol> symbols,
      BiFunction<FunctionSymbol, Sizes.Results, List<LemmaCases.Case>> ways) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (FunctionSymbol symbol : symbols) {
        for (Sizes.Results results : kinds) {
          changed |= weaken(new Topic(symbol, results), ways.apply(symbol, results));
        }
      }
    }
  }

  private boolean weaken(Topic topic, List<LemmaCases.Case> ways) {
    List<List<Integer>> claimed = essential.get(topic);
    if (ways.isEmpty()
        || (claimed != null && claimed.stream().allMatch(each -> holds(each, ways)))) {
      return false;
    }
    List<List<Integer>> weaker = new ArrayList<>();
    for (List<Integer> function : candidates.computeIfAbsent(topic, Lemmas::templates)) {
      IntStream.rangeClosed(function.get(0), LIMIT)
          .mapToObj(constant -> with(function, 0, constant))
          .filter(each -> holds(each, ways))
          .findFirst()
          .ifPresent(weaker::add);
    }
    candidates.put(topic, weaker);
    essential.put(topic, irredundant(topic, weaker));
    publish(topic.symbol);
    return true;
  }

  private boolean holds(List<Integer> function, List<LemmaCases.Case> ways) {
    return ways.stream().allMatch(way -> way.satisfies(function, fuel));
  }

  /** The later functions are the less simple ones, and are dropped first. */
  private List<List<Integer>> irredundant(Topic topic, List<List<Integer>> functions) {
    List<SizeForm> unknowns =
        IntStream.rangeClosed(0, topic.symbol.arity()).mapToObj(SizeForm::unknown).toList();
    List<List<Integer>> kept = new ArrayList<>(functions);
    List<SizeForm> forms =
        new ArrayList<>(functions.stream().map(each -> SizeForm.of(each, unknowns)).toList());
    for (int i = kept.size() - 1; i >= 0; i--) {
      SizeForm form = forms.remove(i);
      if (new Inequalities(forms).imply(form, fuel)) {
        kept.remove(i);
      } else {
        forms.add(i, form);
      }
    }
    return kept;
  }

  private void publish(FunctionSymbol symbol) {
    List<List<Integer>> never = List.of(with(Collections.nCopies(symbol.arity() + 2, 0), 0, -1));
    List<List<Integer>> always =
        essential.getOrDefault(new Topic(symbol, Sizes.Results.ALL), never);
    List<Sizes.Lemma> lemmas = new ArrayList<>();
    for (Sizes.Results results : kinds) {
      for (List<Integer> function : essential.getOrDefault(new Topic(symbol, results), never)) {
        if (results.equals(Sizes.Results.ALL) || !always.contains(function)) {
          lemmas.add(new Sizes.Lemma(results, function));
        }
      }
    }
    sizes.lemmas().put(symbol.id(), lemmas);
  }

  /** A stuck call is a result too. It gets the size that spoils the fewest lemmas. */
  private void weighStuckCalls(FunctionSymbol symbol) {
    List<Integer> zero = Collections.nCopies(symbol.arity() + 1, 0);
    List<List<Integer>> weights = new ArrayList<>(List.of(zero));
    for (int i = 1; i <= symbol.arity(); i++) {
      List<Integer> operand = with(zero, i, 1);
      weights.addAll(List.of(operand, with(operand, 0, 1), with(zero, i, 2)));
      IntStream.range(1, i).forEach(other -> weights.add(with(operand, other, 1)));
    }
    List<Integer> best = zero;
    long fewest = Long.MAX_VALUE;
    for (int i = 0; i < weights.size() && fewest > 0; i++) {
      sizes.weights().put(symbol.id(), weights.get(i));
      long spoilt = spoilt(symbol, Sizes.Results.ALL) + spoilt(symbol, Sizes.Results.POSITIVE);
      if (spoilt < fewest) {
        fewest = spoilt;
        best = weights.get(i);
      }
    }
    sizes.weights().put(symbol.id(), best);
    sizes.weights().remove(symbol.id(), zero);
  }

  private long spoilt(FunctionSymbol symbol, Sizes.Results results) {
    List<LemmaCases.Case> stuck = cases.stuck(symbol, results);
    return essential.getOrDefault(new Topic(symbol, results), List.of()).stream()
        .filter(function -> !holds(function, stuck))
        .count();
  }

  /** Sums and differences of up to three sizes, and a result that is twice or half an operand. */
  private static List<List<Integer>> templates(Topic topic) {
    int result = topic.symbol.arity() + 1;
    boolean hasSize = topic.results.constant().isEmpty();
    List<Integer> start = with(Collections.nCopies(result + 1, 0), 0, -LIMIT);
    List<List<Integer>> all = new ArrayList<>(List.of(start));
    for (int i = 1; i <= (hasSize ? result : result - 1); i++) {
      for (List<Integer> shorter : List.copyOf(all)) {
        if (parts(shorter) < (topic.symbol.arity() > MOST_OPERANDS ? 2 : 3)) {
          all.addAll(List.of(with(shorter, i, 1), with(shorter, i, -1)));
        }
      }
    }
    all.remove(start);
    all.sort(Comparator.comparingLong(Lemmas::parts));
    for (int i = 1; hasSize && i < result; i++) {
      all.add(with(with(start, i, 2), result, -1));
      all.add(with(with(start, i, -2), result, 1));
      all.add(with(with(start, i, 1), result, -2));
    }
    return all;
  }

  private static long parts(List<Integer> function) {
    return function.stream().skip(1).filter(coefficient -> coefficient != 0).count();
  }

  private static List<Integer> with(List<Integer> function, int index, int entry) {
    List<Integer> changed = new ArrayList<>(function);
    changed.set(index, entry);
    return changed;
  }
}
