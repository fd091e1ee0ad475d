package org.ddrs.generator.internal.explain.trace;

import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * A step: a rule, and the subterm that it rewrites.
 *
 * @param around gives the whole term, with something in the place of that subterm
 * @param context a token: if two steps have the same object here, their terms differ only in the
 *     subterm
 * @param contractum what the rule makes of the subterm
 * @param site what the left side has matched: the subterm, or some operands of that chain
 */
public record Redex(
    Rule rule,
    Term.Application subterm,
    UnaryOperator<Term> around,
    Object context,
    Term contractum,
    Site site) {
  /** The whole term before the step. */
  public Term source() {
    return around.apply(subterm);
  }

  /** The whole term after it. */
  public Term target() {
    return around.apply(contractum);
  }

  public String label() {
    return label(rule);
  }

  /** A rule's tag in brackets, or else its file and line. */
  static String label(Rule rule) {
    return "[" + rule.tag().orElseGet(() -> rule.scheme().span().place()) + "]";
  }
}
