package org.ddrs.generator.internal.proof.termination;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.certificate.Labelling;
import org.ddrs.generator.internal.proof.certificate.RootLabelling;
import org.ddrs.generator.internal.proof.certificate.Step;
import org.ddrs.generator.internal.proof.certificate.Uncurrying;
import org.ddrs.generator.internal.proof.trs.Trs;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/** Finds the choices for the steps that replace the rules by others. */
final class Transformations {
  private static final int MOST_LABELLED = 400;

  private Transformations() {}

  /**
   * Labels each binary symbol with the value of its second argument. A constant is 0, a unary
   * symbol passes its argument on, and all else is 1; so label 0 means a constant under unary
   * symbols, such as a signed digit. The root of a rule that may increase becomes 1.
   */
  static Optional<Step> labelling(Trs trs, Fuel fuel) {
    Map<String, Labelling.Value> model = new LinkedHashMap<>();
    Map<String, Integer> labels = new LinkedHashMap<>();
    Labelling.Value one = new Labelling.Value(true, List.of());
    for (FunctionSymbol symbol : TrsRule.symbols(trs.rules())) {
      List<Integer> passed = symbol.arity() == 1 ? List.of(0) : List.of();
      model.put(symbol.id(), symbol.arity() > 1 ? one : new Labelling.Value(false, passed));
      if (symbol.arity() == 2) {
        labels.put(symbol.id(), 1);
      }
    }
    while (true) {
      Labelling labelling = new Labelling(model, labels);
      Optional<TrsRule> increasing =
          trs.rules().stream().filter(rule -> !labelling.isModelOf(rule, fuel)).findFirst();
      if (increasing.isEmpty()) {
        return labels.isEmpty() ? Optional.empty() : Optional.of(labelling);
      }
      if (one.equals(model.put(increasing.get().left().symbol().id(), one))) {
        return Optional.empty();
      }
    }
  }

  /** Only a few rules over a few symbols stay few enough when they are labelled. */
  static Optional<Step> rootLabelling(Trs trs, Fuel fuel) {
    Set<FunctionSymbol> symbols = TrsRule.symbols(trs.rules());
    double count = 0;
    for (int i = 0; i < trs.rules().size() && count <= MOST_LABELLED; i++) {
      for (TrsRule rule : RootLabelling.keepingTheRoot(trs.rules().get(i), symbols)) {
        fuel.spend(10 * rule.size());
        count += Math.pow(symbols.size(), rule.variableBound());
      }
    }
    return count > 0
            && count <= MOST_LABELLED
            && symbols.stream().anyMatch(each -> each.arity() > 0)
        ? Optional.of(new RootLabelling())
        : Optional.empty();
  }

  /** Takes for application the binary symbol that can be it, and heads the most rules. */
  static Optional<Step> uncurrying(Trs trs) {
    Set<FunctionSymbol> onVariables = Uncurrying.onVariables(trs);
    return TrsRule.symbols(trs.rules()).stream()
        .filter(symbol -> symbol.arity() == 2 && trs.defines(symbol))
        .filter(symbol -> !onVariables.contains(symbol))
        .max(Comparator.comparingInt(symbol -> trs.withRoot(symbol).size()))
        .map(apply -> new Uncurrying(apply.id(), arities(trs, apply)));
  }

  /** The most arguments that each symbol is applied to. */
  private static Map<String, Integer> arities(Trs trs, FunctionSymbol apply) {
    Map<String, Integer> arities = new LinkedHashMap<>();
    for (TrsRule rule : trs.rules()) {
      for (Term.Rooted rooted : rule.rootedSubterms()) {
        Term function = rooted;
        int count = 0;
        for (; function instanceof Term.Rooted call && call.symbol().equals(apply); count++) {
          function = call.operand(0);
        }
        if (count > 0 && function instanceof Term.Rooted call) {
          arities.merge(call.symbol().id(), count, Math::max);
        }
      }
    }
    return arities;
  }
}
