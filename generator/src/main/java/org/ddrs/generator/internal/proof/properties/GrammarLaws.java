package org.ddrs.generator.internal.proof.properties;

import java.util.List;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.automaton.Derivations;
import org.ddrs.generator.internal.analysis.automaton.Grammar;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * How laws bear on the declared normal forms. A term is declared if the grammar derives one that is
 * equal to it by the laws, which a tree automaton cannot see.
 */
final class GrammarLaws {
  static final Finding DOUBT =
      Finding.of("no tree automaton compares terms with the grammar modulo laws, or segments");

  private final Subject subject;

  /** The parts of the grammar by which it declares more terms than it derives. */
  private final List<Term.Application> searched;

  GrammarLaws(Subject subject) {
    this.subject = subject;
    this.searched =
        subject.spec().normalForms().stream()
            .flatMap(each -> each.body().subterms(Term.Application.class).stream())
            .filter(Rule::isSearched)
            .toList();
  }

  /**
   * Patterns that no normal form has: chains nested to the left, and plain left sides with their
   * operands exchanged.
   */
  Stream<Term.Application> excluded() {
    return Stream.concat(
        LawEquation.of(subject.spec().signature()).stream()
            .filter(each -> each.law() == Law.ASSOCIATIVE)
            .map(each -> (Term.Application) each.left()),
        subject.spec().rules().stream()
            .filter(rule -> rule.isPlain() && rule.operator().is(Law.COMMUTATIVE))
            .map(Rule::left)
            .map(left -> left.symbol().apply(List.of(left.operand(1), left.operand(0)))));
  }

  /** Whether a derived term may lose a symbol, as it does with a repeat or a segment. */
  boolean changeShapes() {
    return searched.stream()
        .anyMatch(part -> part.sort().isList() || part.symbol().operator().is(Law.IDEMPOTENT));
  }

  /** Whether a closed term in canonical form is surely not declared. */
  boolean isUndeclared(Term term) {
    Grammar grammar = subject.declared();
    Term alike = subject.literals().representative(term);
    return !changeShapes()
        && searched.stream().noneMatch(part -> term.subterms().stream().anyMatch(part::hasSameRoot))
        && grammar
            .start(term.sort())
            .filter(start -> !new Derivations(grammar, subject.fuel()).overlaps(start, alike))
            .isPresent();
  }
}
