package org.ddrs.generator.internal.proof.properties;

import java.util.List;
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
