package org.ddrs.generator.internal.explain.trace;

import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * A step: a rule, and the subterm that it rewrites.
 *
 * @param around gives the whole term, with something in the place of that subterm
 * @param place one object for two steps only if all that is around their subterms is the same
 * @param contractum what the rule makes of the subterm
 */
public record Redex(
    Rule rule,
    Term.Application subterm,
    UnaryOperator<Term> around,
    Object place,
    Term contractum) {
  /** The whole term before the step. */
  public Term source() {
    return around.apply(subterm);
  }

  /** The whole term after it. */
  public Term target() {
    return around.apply(contractum);
  }

  /** The rule's tag in brackets, or else its file and line. */
  public String label() {
    return "[" + rule.tag().orElseGet(() -> rule.scheme().span().place()) + "]";
  }
}
