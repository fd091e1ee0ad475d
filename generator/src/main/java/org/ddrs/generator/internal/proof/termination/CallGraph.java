package org.ddrs.generator.internal.proof.termination;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.certificate.Problem;
import org.ddrs.generator.internal.proof.trs.Trs;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/** The defined symbols that the operands of some pairs call, directly or through rules. */
final class CallGraph {
  private final Trs trs;
  private final Fuel fuel;
  private final Map<FunctionSymbol, List<FunctionSymbol>> callees = new HashMap<>();
  private final List<FunctionSymbol> calleesFirst = new ArrayList<>();

  CallGraph(Problem.Chains chains, Fuel fuel) {
    this.trs = chains.trs();
    this.fuel = fuel;
    called(chains.pairs()).forEach(this::visit);
  }

  List<TrsRule> rules() {
    return calleesFirst.stream().flatMap(symbol -> trs.withRoot(symbol).stream()).toList();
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
