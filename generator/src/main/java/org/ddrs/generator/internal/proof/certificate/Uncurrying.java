package org.ddrs.generator.internal.proof.certificate;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.ProofSymbols;
import org.ddrs.generator.internal.proof.trs.Trs;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * Where one binary symbol is application, {@code f} applied to n more arguments becomes a symbol
 * {@code f/n} (Hirokawa, Middeldorp and Zankl, "Uncurrying for termination and complexity", 2013).
 * No left side may apply a variable. Rules that can take further arguments are given them first.
 *
 * @param arities for some symbols, how many arguments they take in
 */
public record Uncurrying(String application, Map<String, Integer> arities) implements Step {
  @Override
  public List<Problem> apply(Problem problem, Fuel fuel) {
    Set<FunctionSymbol> symbols = TrsRule.symbols(problem.trs().rules());
    FunctionSymbol operator =
        symbols.stream()
            .filter(
                symbol ->
                    symbol.id().equals(application) && symbol.arity() == 2 && arity(symbol) == 0)
            .findFirst()
            .orElseThrow(() -> new Rejected("that symbol cannot be application"));
    Rejected.unless(
        !onVariables(problem.trs()).contains(operator), "a left side applies a variable");
    Set<TrsRule> rules = new LinkedHashSet<>();
    for (TrsRule rule : problem.trs().rules()) {

      TrsRule extended = rule;
      rules.add(uncurry(extended, fuel));
      while (lacks(extended.left()) > 0) {
        Term more = TrsRule.variable(extended.variableBound());
        extended =
            new TrsRule(
                operator.apply(List.of(extended.left(), more)),
                operator.apply(List.of(extended.right(), more)));
        rules.add(uncurry(extended, fuel));
      }
    }
    List<FunctionSymbol> made = new ArrayList<>();
    for (FunctionSymbol symbol : symbols) {
      Term partial = ProofSymbols.ofVariables(symbol);
      for (int taken = 0; taken < arity(symbol); taken++) {
        Term.Rooted call =
            operator.apply(
                List.of(uncurry(partial, fuel), TrsRule.variable(partial.variableBound())));
        partial = operator.apply(List.of(partial, call.operand(1)));
        Term.Rooted whole = (Term.Rooted) uncurry(partial, fuel);
        rules.add(new TrsRule(call, whole));
        made.add(whole.symbol());
      }
    }
    Rejected.unless(Set.copyOf(made).size() == made.size(), "two new symbols are the same");
    return problem.asTermination().becomes(rules, made);
  }

  /** The symbols whose first argument is a variable somewhere in a left side. */
  public static Set<FunctionSymbol> onVariables(Trs trs) {
    return trs.rules().stream()
        .flatMap(rule -> rule.left().subterms(Term.Rooted.class).stream())
        .filter(rooted -> rooted.arity() > 0 && rooted.operand(0) instanceof Term.Variable)
        .map(Term.Rooted::symbol)
        .collect(Collectors.toSet());
  }

  private int arity(FunctionSymbol symbol) {
    return arities.getOrDefault(symbol.id(), 0);
  }

  /** How many more arguments the symbol at the far left of a term can absorb. */
  private int lacks(Term term) {
    return term.match(
        variable -> 0,
        rooted ->
            isApplication(rooted)
                ? Math.max(1, lacks(rooted.operand(0))) - 1
                : arity(rooted.symbol()));
  }

  private boolean isApplication(Term.Rooted rooted) {
    return rooted.symbol().id().equals(application);
  }

  private TrsRule uncurry(TrsRule rule, Fuel fuel) {
    return TrsRule.of(uncurry(rule.left(), fuel), uncurry(rule.right(), fuel));
  }

  private Term uncurry(Term term, Fuel fuel) {
    fuel.spend(10L + term.size());
    if (!(term instanceof Term.Rooted rooted)) {
      return term;
    }
    if (!isApplication(rooted) || lacks(rooted.operand(0)) <= 0) {
      return rooted.map(argument -> uncurry(argument, fuel));
    }
    List<Term> arguments = new ArrayList<>();
    Term.Rooted function = rooted;
    while (isApplication(function)) {
      arguments.add(0, function.operand(1));
      function = (Term.Rooted) function.operand(0);
    }
    String suffix = "/" + arguments.size();
    arguments.addAll(0, function.operands());
    FunctionSymbol symbol = ProofSymbols.suffixed(function.symbol(), suffix, arguments.size());
    return symbol.apply(arguments).map(argument -> uncurry(argument, fuel));
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
