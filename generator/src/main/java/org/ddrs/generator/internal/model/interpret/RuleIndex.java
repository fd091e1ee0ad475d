package org.ddrs.generator.internal.model.interpret;

import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.model.index.DiscriminationTree;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;

/** Finds the left sides that may unify with a term. */
public final class RuleIndex {
  private final DiscriminationTree<Term> tree;

  public RuleIndex(List<Rule> rules) {
    this.tree =
        new DiscriminationTree<>(
            rules.stream().map(Rule::left).toList(),
            term ->
                term instanceof Term.Rooted root ? Optional.of(root.symbol()) : Optional.empty(),
            Term::operands);
  }

  /** The numbers of the rules that have no symbol where the term has another, in order. */
  public List<Integer> candidates(Term term, Fuel fuel) {
    return tree.candidates(term, fuel);
  }
}
