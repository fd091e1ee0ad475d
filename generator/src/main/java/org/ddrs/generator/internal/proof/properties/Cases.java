package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.analysis.automaton.Derivations;
import org.ddrs.generator.internal.analysis.automaton.Grammar;
import org.ddrs.generator.internal.model.rewrite.Position;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Takes the calls of a symbol on terms of a grammar, and splits them into cases until the same rule
 * applies first to every call of a case. This is the case analysis of the paper's proofs.
 */
final class Cases {
  /**
   * Terms of one form, and rules by their numbers.
   *
   * @param tried the rules whose symbols all match, up to the first that is sure to apply
   * @param isCovered whether the last of them is sure to apply if no earlier one does
   * @param hidden the later rules that match some of these terms
   */
  record Case(Term form, List<Integer> tried, boolean isCovered, List<Integer> hidden) {}

  private final Subject subject;
  private final Grammar grammar;
  private final Derivations derivations;
  private final Fuel fuel;

  Cases(Subject subject, Grammar grammar, Fuel fuel) {
    this.subject = subject;
    this.grammar = grammar;
    this.derivations = new Derivations(grammar, fuel);
    this.fuel = fuel;
  }

  /** None, if some operand has no term. */
  List<Case> of(Symbol symbol) {
    List<Term> starts =
        symbol.operandSorts().stream()
            .flatMap(sort -> grammar.start(sort).stream())
            .filter(start -> !grammar.productions(start).isEmpty())
            .map(Term.class::cast)
            .toList();
    List<Case> cases = new ArrayList<>();
    if (starts.size() == symbol.arity()) {
      split(symbol.apply(starts), cases);
    }
    return cases;
  }

  private void split(Term form, List<Case> cases) {
    fuel.spend(form.size());
    List<Integer> tried = new ArrayList<>();
    List<Integer> hidden = new ArrayList<>();
    boolean isCovered = false;
    for (int number : subject.rewriter().candidates(form, fuel)) {
      Rule rule = subject.spec().rules().get(number);
      if (!derivations.overlaps(form, rule.left())) {
        continue;
      }
      if (isCovered) {
        hidden.add(number);
        continue;
      }
      Optional<Position> gap = gap(form, rule.left(), Position.ROOT);
      if (gap.isPresent()) {
        Term wanted = gap.get().in(rule.left());
        for (Term body :
            derivations.alternatives(
                gap.get().in(form), unit -> derivations.overlaps(unit, wanted))) {
          split(gap.get().replace(form, body), cases);
        }
        return;
      }
      tried.add(number);
      isCovered = rule.isPlain();
    }
    cases.add(new Case(form, tried, isCovered, hidden));
  }

  /** The first position where the form has a nonterminal, and the pattern has a symbol. */
  private static Optional<Position> gap(Term form, Term pattern, Position here) {
    if (form instanceof Term.Variable && !(pattern instanceof Term.Variable)) {
      return Optional.of(here);
    }
    Optional<Position> gap = Optional.empty();
    for (int i = 0; gap.isEmpty() && i < pattern.arity(); i++) {
      gap = gap(form.operand(i), pattern.operand(i), here.child(i));
    }
    return gap;
  }
}
