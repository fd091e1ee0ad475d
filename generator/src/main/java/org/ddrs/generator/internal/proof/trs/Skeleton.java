package org.ddrs.generator.internal.proof.trs;

import org.ddrs.generator.internal.model.spec.ListOperator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * What can be said of a term symbol by symbol, in spite of laws and segments. If a pattern matches
 * a canonical term modulo the laws, that term is a plain instance of the pattern's skeleton.
 */
public final class Skeleton {
  private int next;

  private Skeleton(int next) {
    this.next = next;
  }

  /** Whether a term has an operator with laws, or a segment before the end of a list. */
  public static boolean hasLaws(Term term) {
    return term.subterms().stream().anyMatch(Rule::isSearched);
  }

  /** Whether a spec is more than its rules, taken symbol by symbol. */
  public static boolean hasLaws(Spec spec) {
    return spec.signature().hasLaws()
        || (spec.signature().hasLists()
            && spec.rules().stream().flatMap(Rule::terms).anyMatch(Skeleton::hasLaws));
  }

  /**
   * A new variable stands for each operand of an operator with laws, and for a list from its first
   * segment on.
   */
  public static Term of(Term pattern) {
    return hasLaws(pattern) ? new Skeleton(pattern.variableBound()).strip(pattern) : pattern;
  }

  private Term strip(Term term) {
    if (ListOperator.CONCATENATE.heads(term)) {
      return fresh(term);
    }
    return term instanceof Term.Application root
        ? root.map(Rule.isSearched(root) ? this::fresh : this::strip)
        : term;
  }

  private Term fresh(Term replaced) {
    return new Term.Variable("", replaced.sort(), next++);
  }
}
