package org.ddrs.generator.internal.proof.certificate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.rewrite.Position;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.ProofSymbols;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * Labels each symbol with the roots of its operands (Sternagel and Middeldorp, "Root-labeling",
 * 2008). The root of a term is then its value, and no step may change that. So a rule that changes
 * the root is first put under each symbol, in each place.
 */
public record RootLabelling() implements Step {

  @Override
  public List<Problem> apply(Problem problem, Fuel fuel) {
    List<FunctionSymbol> symbols = List.copyOf(TrsRule.symbols(problem.trs().rules()));
    // With constants alone, there is nothing to put a rule under.
    Rejected.unless(symbols.stream().anyMatch(each -> each.arity() > 0), "no symbol has operands");
    Labels labels = new Labels(symbols, new HashMap<>(), fuel);
    Set<TrsRule> rules = new LinkedHashSet<>();
    for (TrsRule own : problem.trs().rules()) {
      for (TrsRule rule : keepingTheRoot(own, symbols)) {
        labels.addInstances(rule, new ArrayList<>(), rules);
      }
    }
    return problem.asTermination().becomes(rules, labels.made.values());
  }

  /** The rule itself, or its flat contexts. */
  public static List<TrsRule> keepingTheRoot(TrsRule rule, Collection<FunctionSymbol> symbols) {
    if (rule.left().hasSameRoot(rule.right())) {
      return List.of(rule);
    }
    List<TrsRule> rules = new ArrayList<>();
    for (FunctionSymbol symbol : symbols) {
      Term context = ProofSymbols.ofVariables(symbol).shift(rule.variableBound());
      for (int i = 0; i < symbol.arity(); i++) {
        Position hole = Position.ROOT.child(i);
        rules.add(
            TrsRule.of(hole.replace(context, rule.left()), hole.replace(context, rule.right())));
      }
    }
    return rules;
  }

  /** Makes each labelled symbol once, for a symbol followed by the roots of its operands. */
  private record Labels(
      List<FunctionSymbol> symbols, Map<List<FunctionSymbol>, FunctionSymbol> made, Fuel fuel) {

    /** Takes the roots of the first variables, and tries all for the others. */
    void addInstances(TrsRule rule, List<FunctionSymbol> roots, Set<TrsRule> rules) {
      if (roots.size() == rule.variableBound()) {
        fuel.spend(30 * rule.size());
        rules.add(TrsRule.of(label(rule.left(), roots), label(rule.right(), roots)));
        return;
      }
      for (FunctionSymbol symbol : symbols) {
        roots.add(symbol);
        addInstances(rule, roots, rules);
        roots.remove(roots.size() - 1);
      }
    }

    private Term label(Term term, List<FunctionSymbol> roots) {
      if (term.arity() == 0) {
        return term;
      }
      List<FunctionSymbol> key =
          Stream.concat(Stream.of(term), term.operands().stream())
              .map(
                  each -> each.match(variable -> roots.get(variable.number()), Term.Rooted::symbol))
              .toList();
      return made.computeIfAbsent(key, Labels::labelled)
          .apply(term.operands().stream().map(operand -> label(operand, roots)).toList());
    }

    private static FunctionSymbol labelled(List<FunctionSymbol> key) {
      String suffix =
          key.stream().skip(1).map(root -> "@" + root.id()).collect(Collectors.joining());
      return ProofSymbols.suffixed(key.get(0), suffix, key.size() - 1);
    }
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
