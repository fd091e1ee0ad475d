package org.ddrs.generator.internal.proof.termination;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.certificate.Problem;
import org.ddrs.generator.internal.proof.certificate.SizeMeasure;
import org.ddrs.generator.internal.proof.trs.Answers;
import org.ddrs.generator.internal.proof.trs.Trs;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * The defined symbols that the operands and tests of some pairs call, directly or through rules.
 */
final class CallGraph {
  private final Trs trs;
  private final Fuel fuel;
  private final Map<FunctionSymbol, List<FunctionSymbol>> callees = new HashMap<>();
  private final List<FunctionSymbol> calleesFirst = new ArrayList<>();

  /** The pairs, and one more for each of their tests. */
  private final List<TrsRule> starts = new ArrayList<>();

  private final List<Term> tested = new ArrayList<>();

  CallGraph(Problem.Chains chains, Fuel fuel) {
    this.trs = SizeMeasure.rules(chains.rewriting());
    this.fuel = fuel;
    for (TrsRule pair : chains.pairs()) {
      starts.add(pair);
      for (Answers.Answer answer : SizeMeasure.answers(pair, chains.rewriting(), fuel)) {
        starts.add(new TrsRule(pair.left(), answer.call()));
        tested.addAll(answer.results());
      }
    }
    called(starts).forEach(this::visit);
  }

  List<TrsRule> rules() {
    return calleesFirst.stream().flatMap(symbol -> trs.withRoot(symbol).stream()).toList();
  }

  /** The symbols that have operands and no rules. */
  List<FunctionSymbol> constructors() {
    return TrsRule.symbols(Stream.concat(starts.stream(), rules().stream()).toList()).stream()
        .filter(symbol -> symbol.arity() > 0 && !symbol.isMarked() && !trs.defines(symbol))
        .toList();
  }

  /** The constants that a test or a pattern asks for. */
  List<FunctionSymbol> constants() {
    Stream<Term> patterns =
        Stream.concat(starts.stream(), rules().stream())
            .flatMap(rule -> rule.left().operands().stream());
    return Stream.concat(tested.stream(), patterns)
        .filter(term -> term instanceof Term.Rooted && term.arity() == 0)
        .map(constant -> ((Term.Rooted) constant).symbol())
        .distinct()
        .toList();
  }

  /**
   * Symbols that cut every cycle, callees first. One with many operands is most likely a helper
   * that takes the answer of a test, and is best unfolded where that test is known.
   */
  List<FunctionSymbol> recursive() {
    Set<FunctionSymbol> unfolded = new HashSet<>();
    for (FunctionSymbol symbol :
        calleesFirst.stream().sorted(Comparator.comparingInt(each -> -each.arity())).toList()) {
      if (!reaches(symbol, symbol, new HashSet<>(unfolded))) {
        unfolded.add(symbol);
      }
    }
    return calleesFirst.stream().filter(symbol -> !unfolded.contains(symbol)).toList();
  }

  private boolean reaches(FunctionSymbol from, FunctionSymbol to, Set<FunctionSymbol> through) {
    fuel.spend(10L + through.size());
    return requireNonNull(callees.get(from)).stream()
        .anyMatch(next -> next.equals(to) || (through.remove(next) && reaches(next, to, through)));
  }

  private void visit(FunctionSymbol symbol) {
    if (!callees.containsKey(symbol)) {
      List<FunctionSymbol> own = called(trs.withRoot(symbol));
      callees.put(symbol, own);
      own.forEach(this::visit);
      calleesFirst.add(symbol);
    }
  }

  private List<FunctionSymbol> called(List<TrsRule> rules) {
    rules.forEach(rule -> fuel.spend(3 * rule.size()));
    return rules.stream()
        .flatMap(rule -> rule.right().subterms(Term.Application.class).stream())
        .map(Term.Application::symbol)
        .filter(symbol -> trs.defines(symbol) && !symbol.operator().computes())
        .distinct()
        .map(FunctionSymbol.class::cast)
        .toList();
  }
}
