package org.ddrs.generator.internal.proof.certificate;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.ProofSymbols;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * Semantic labelling with a quasi-model on 0 and 1: rules terminate if their labelled instances do,
 * together with rules that lower a label (Zantema, "Termination of term rewriting by semantic
 * labelling", 1995). Values and labels are weakly monotone, as the theorem asks.
 *
 * @param model the value of each symbol
 * @param labels for some symbols, the argument whose value is the label
 */
public record Labelling(Map<String, Value> model, Map<String, Integer> labels) implements Step {
  private static final int MOST_VARIABLES = 16;

  /** The value 1 if {@code isOne}; else the greatest value of these arguments, or 0 for none. */
  public record Value(boolean isOne, List<Integer> arguments) {}

  @Override
  public List<Problem> apply(Problem problem, Fuel fuel) {
    Set<TrsRule> rules = new LinkedHashSet<>();
    for (TrsRule rule : problem.trs().rules()) {
      Rejected.unless(isModelOf(rule, fuel), "the value of a rule may increase");
      for (int values = 0; values < 1 << rule.variableBound(); values++) {
        rules.add(TrsRule.of(label(rule.left(), values, fuel), label(rule.right(), values, fuel)));
      }
    }
    List<FunctionSymbol> made = new ArrayList<>();
    for (FunctionSymbol symbol : TrsRule.symbols(problem.trs().rules())) {
      if (labels.containsKey(symbol.id())) {

        made.addAll(List.of(labelled(symbol, true), labelled(symbol, false)));
        rules.add(
            new TrsRule(
                ProofSymbols.ofVariables(labelled(symbol, true)),
                ProofSymbols.ofVariables(labelled(symbol, false))));
      }
    }
    return problem.asTermination().becomes(rules, made);
  }

  /** Whether the left side is never 0 where the right side is 1. */
  public boolean isModelOf(TrsRule rule, Fuel fuel) {
    return rule.variableBound() <= MOST_VARIABLES
        && IntStream.range(0, 1 << rule.variableBound())
            .allMatch(
                values -> isOne(rule.left(), values, fuel) || !isOne(rule.right(), values, fuel));
  }

  /** Bit n of {@code values} is the value of variable n. */
  private boolean isOne(Term term, int values, Fuel fuel) {
    fuel.spend(3);
    return term.match(
        variable -> ((values >> variable.number()) & 1) == 1,
        rooted -> isOneAtRoot(rooted, values, fuel));
  }

  private boolean isOneAtRoot(Term.Rooted rooted, int values, Fuel fuel) {
    Value value = Rejected.entry(model, rooted.symbol());
    return value.isOne()
        || value.arguments().stream()
            .anyMatch(i -> isOne(Rejected.item(rooted.operands(), i), values, fuel));
  }

  private Term label(Term term, int values, Fuel fuel) {
    fuel.spend(10);
    if (!(term instanceof Term.Rooted rooted)) {
      return term;
    }
    Term.Rooted inside = rooted.map(argument -> label(argument, values, fuel));
    Integer index = labels.get(rooted.symbol().id());
    return index == null
        ? inside
        : labelled(rooted.symbol(), isOne(Rejected.item(rooted.operands(), index), values, fuel))
            .apply(inside.operands());
  }

  private static FunctionSymbol labelled(FunctionSymbol symbol, boolean isOne) {
    return ProofSymbols.suffixed(symbol, isOne ? "@1" : "@0", symbol.arity());
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
