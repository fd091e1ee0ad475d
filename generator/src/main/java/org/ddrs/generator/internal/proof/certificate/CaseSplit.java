package org.ddrs.generator.internal.proof.certificate;

import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.Premises;
import org.ddrs.generator.internal.proof.trs.Program;
import org.ddrs.generator.internal.proof.trs.ProofSymbols;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * Replaces a pair by one for each root that a variable of its left side can have, and leaves out
 * those that its premises exclude. The variable must stand for a closed normal form. Terms are
 * well-sorted, so its sort is that of whatever an exclusion has in its place.
 *
 * @param position of the variable in the left side
 */
public record CaseSplit(int pair, List<Integer> position) implements Step {

  @Override
  public List<Problem> apply(Problem problem, Fuel fuel) {
    Problem.Chains chains = problem.asChains();
    List<TrsRule> results =
        results(chains, fuel).orElseThrow(() -> new Rejected("those cases cannot be listed"));
    return List.of(chains.replacing(pair, results));
  }

  /** Empty if the step is not possible. */
  public Optional<List<TrsRule>> results(Problem.Chains chains, Fuel fuel) {
    TrsRule own = Rejected.item(chains.pairs(), pair);
    Optional<Program> program = chains.rewriting().program().filter(any -> own.premises().isRun());
    Optional<Term> variable = at(own.left(), own.left()).filter(Term.Variable.class::isInstance);
    if (program.isEmpty() || variable.isEmpty()) {
      return Optional.empty();
    }
    return own.premises().exclusions().stream()
        .flatMap(exclusion -> at(exclusion, Premises.like(exclusion, own.left())).stream())
        .filter(Term.Rooted.class::isInstance)
        .findFirst()
        .flatMap(excluded -> program.get().roots(excluded.sort()))
        .map(
            roots ->
                roots.stream()
                    .map(root -> instance(own, variable.get(), root, fuel))
                    .filter(each -> !each.premises().exclude(each.left(), fuel))
                    .filter(each -> program.get().redexes().isNormal(each.left(), fuel))
                    .toList());
  }

  /** The subterm at the position, if the two terms have the same symbols above it. */
  private Optional<Term> at(Term whole, Term guide) {
    Term term = whole;
    Term other = guide;
    for (int index : position) {
      if (!term.hasSameRoot(other) || index < 0 || index >= term.arity()) {
        return Optional.empty();
      }
      term = term.operand(index);
      other = other.operand(index);
    }
    return Optional.of(term);
  }

  private static TrsRule instance(TrsRule own, Term variable, FunctionSymbol root, Fuel fuel) {
    fuel.spend(5 * own.size());
    Term shape = ProofSymbols.ofVariables(root).shift(own.variableBound());
    return own.instance(term -> term.replace(each -> each.equals(variable) ? shape : each));
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
