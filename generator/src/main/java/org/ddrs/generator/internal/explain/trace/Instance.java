package org.ddrs.generator.internal.explain.trace;

import java.util.List;
import org.ddrs.generator.internal.model.rewrite.Chains;
import org.ddrs.generator.internal.model.rewrite.Matching;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * A term that is to be reduced.
 *
 * @param pattern the term is an instance of it, and its variables stand for normal forms
 */
record Instance(Term term, Term pattern) {
  static Instance normal(Term normalForm) {
    return new Instance(normalForm, new Term.Variable("_", normalForm.sort()));
  }

  static Instance join(Symbol symbol, Instance left, Instance right) {
    return new Instance(
        symbol.apply(List.of(left.term, right.term)),
        symbol.apply(List.of(left.pattern, right.pattern)));
  }

  /** This, between the operands of a chain that a match has left out. */
  Instance within(Symbol chain, Matching.Redex match) {
    Instance whole = this;
    if (!match.before().isEmpty()) {
      whole = join(chain, normal(Chains.of(chain, match.before())), whole);
    }
    if (!match.after().isEmpty()) {
      whole = join(chain, whole, normal(Chains.of(chain, match.after())));
    }
    return whole;
  }
}
