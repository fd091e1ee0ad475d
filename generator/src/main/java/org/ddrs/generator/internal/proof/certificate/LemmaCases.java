package org.ddrs.generator.internal.proof.certificate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.Answers;
import org.ddrs.generator.internal.proof.trs.ProofSymbols;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * The cases of a proof of lemmas, by induction on evaluation: a call is rewritten by one of its
 * rules, and the lemmas hold for the calls on the right; or it is stuck.
 */
public final class LemmaCases {

  /** One way for a call to end, with the sizes of its operands and then that of its result. */
  public record Case(Inequalities known, List<SizeForm> sizes) {
    public boolean satisfies(List<Integer> function, Fuel fuel) {
      fuel.spend(5L * sizes.size());
      return known.imply(SizeForm.of(function, sizes), fuel);
    }
  }

  private final Evaluation evaluation;
  private final Map<String, FunctionSymbol> symbols = new LinkedHashMap<>();
  private final Fuel fuel;

  /** It reads the maps of the sizes anew on each call, so a search may change them. */
  public LemmaCases(Problem.Chains chains, Sizes sizes, Fuel fuel) {
    this.evaluation = new Evaluation(chains.rewriting(), sizes, fuel);
    this.fuel = fuel;
    symbols(chains, fuel).forEach(symbol -> symbols.put(symbol.id(), symbol));
  }

  /** Those that a lemma may speak of. */
  public static Set<FunctionSymbol> symbols(Problem.Chains chains, Fuel fuel) {
    List<TrsRule> all = new ArrayList<>(chains.pairs());
    all.addAll(SizeMeasure.rules(chains.rewriting()).rules());
    all.forEach(rule -> fuel.spend(3 * rule.size()));
    Set<FunctionSymbol> symbols = TrsRule.symbols(all);
    for (TrsRule pair : chains.pairs()) {
      for (Answers.Answer answer : SizeMeasure.answers(pair, chains.rewriting(), fuel)) {
        symbols.addAll(TrsRule.symbols(List.of(new TrsRule(pair.left(), answer.call()))));
        answer.results().forEach(result -> symbols.add(((Term.Rooted) result).symbol()));
      }
    }
    return symbols;
  }

  /** Whether each of these lemmas follows in each case. */
  public boolean prove(String id, List<Sizes.Lemma> lemmas) {
    FunctionSymbol symbol = symbol(id);
    Map<Sizes.Results, List<Case>> cases = new HashMap<>();
    return lemmas.stream()
        .allMatch(
            lemma ->
                cases.computeIfAbsent(lemma.results(), results -> all(symbol, results)).stream()
                    .allMatch(each -> each.satisfies(lemma.function(), fuel)));
  }

  public List<Case> all(FunctionSymbol symbol, Sizes.Results results) {
    return Stream.concat(byRules(symbol, results).stream(), stuck(symbol, results).stream())
        .toList();
  }

  public List<Case> byRules(FunctionSymbol symbol, Sizes.Results results) {
    Term.Rooted call = ProofSymbols.ofVariables(symbol);
    return evaluation.byRules(call, Scenario.EMPTY.reserving(symbol.arity())).stream()
        .flatMap(result -> cases(call, result, results))
        .toList();
  }

  public List<Case> stuck(FunctionSymbol symbol, Sizes.Results results) {
    Term.Rooted call = ProofSymbols.ofVariables(symbol);
    return cases(call, Evaluation.stuck(call, Scenario.EMPTY.reserving(symbol.arity())), results)
        .toList();
  }

  private Stream<Case> cases(Term call, Evaluation.Result result, Sizes.Results results) {
    Optional<Scenario> scenario = Optional.of(result.scenario());
    if (!results.constant().isEmpty()) {
      FunctionSymbol constant = symbol(results.constant());
      Rejected.unless(constant.arity() == 0, "a lemma is for a result that is no constant");
      scenario = result.scenario().equating(result.value(), constant.apply(List.of()), fuel);
    }
    return scenario.stream()
        .flatMap(
            each -> evaluation.sizes(each, Scenario.plus(call.operands(), result.value())).stream())
        .map(
            each ->
                new Case(
                    results.isPositive()
                        ? each.known().and(each.sizes().get(call.arity()).plus(-1))
                        : each.known(),
                    each.sizes()))
        .filter(each -> !each.known().areContradictory(fuel));
  }

  private FunctionSymbol symbol(String id) {
    FunctionSymbol symbol = symbols.get(id);
    if (symbol == null) {
      throw new Rejected("a lemma speaks of an unknown symbol");
    }
    return symbol;
  }
}
