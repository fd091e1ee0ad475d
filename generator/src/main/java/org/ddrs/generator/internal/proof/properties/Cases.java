package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.analysis.automaton.Derivations;
import org.ddrs.generator.internal.analysis.automaton.Grammar;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Splits the applications of a symbol to a grammar's terms until the first rule that applies is the
 * same throughout each case. This is the case analysis of the paper's proofs.
 */
final class Cases {
  /**
   * Terms of one form, and rules by their numbers.
   *
   * @param tried the rules whose symbols all match, up to the first that is plain
   * @param isCovered whether the last of them is plain, and so applies if no earlier one does
   * @param hidden the later rules that match some of these terms
   */
  record Case(Term form, List<Integer> tried, boolean isCovered, List<Integer> hidden) {}

  /** A nonterminal of a form, where a pattern has a symbol. */
  private record Gap(Term nonterminal, Term wanted, UnaryOperator<Term> around) {}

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
        symbol.operator().operands().stream()
            .flatMap(operand -> grammar.start(operand.sort()).stream())
            .filter(start -> !grammar.productions(start).isEmpty())
            .map(Term.class::cast)
            .toList();
    List<Case> cases = new ArrayList<>();
    if (starts.size() == symbol.operator().operands().size()) {
      split(new Term.Application(symbol, starts), cases);
    }
    return cases;
  }

  private void split(Term form, List<Case> cases) {
    fuel.spend(form.size());
    List<Integer> tried = new ArrayList<>();
    List<Integer> hidden = new ArrayList<>();
    boolean isCovered = false;
    for (int number : subject.index().candidates(form, fuel)) {
      Rule rule = subject.spec().rules().get(number);
      if (!derivations.overlaps(form, rule.left())) {
        continue;
      }
      if (isCovered) {
        hidden.add(number);
        continue;
      }
      Optional<Gap> gap = gap(form, rule.left(), UnaryOperator.identity());
      if (gap.isPresent()) {
        for (Term body :
            derivations.alternatives(
                gap.get().nonterminal(), unit -> derivations.overlaps(unit, gap.get().wanted()))) {
          split(gap.get().around().apply(body), cases);
        }
        return;
      }
      tried.add(number);
      isCovered = rule.isPlain();
    }
    cases.add(new Case(form, tried, isCovered, hidden));
  }

  private static Optional<Gap> gap(Term form, Term pattern, UnaryOperator<Term> around) {
    if (!(pattern instanceof Term.Rooted wanted)) {
      return Optional.empty();
    }
    if (form instanceof Term.Variable) {
      return Optional.of(new Gap(form, wanted, around));
    }
    Optional<Gap> gap = Optional.empty();
    for (int i = 0;
        gap.isEmpty() && form instanceof Term.Application found && i < found.arity();
        i++) {
      int position = i;
      gap =
          gap(
              found.operands().get(i),
              wanted.operands().get(i),
              hole -> around.apply(found.with(position, hole)));
    }
    return gap;
  }
}
