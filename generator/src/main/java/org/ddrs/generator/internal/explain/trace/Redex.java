package org.ddrs.generator.internal.explain.trace;

import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.model.rewrite.Position;
import org.ddrs.generator.internal.model.rewrite.Rewriter;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * A step: a rule, and the subterm that it rewrites.
 *
 * @param around gives the whole term, with something in the place of that subterm
 * @param context a token: if two steps have the same object here, their terms differ only in the
 *     subterm
 * @param contractum what the rule makes of the subterm
 */
public record Redex(
    Rule rule,
    Term.Application subterm,
    UnaryOperator<Term> around,
    Object context,
    Term contractum) {
  static Redex of(Term source, Rewriter.Step<Rule> step) {
    Position at = step.position();
    return new Redex(
        step.rule(),
        (Term.Application) at.in(source),
        hole -> at.replace(source, hole),
        step,
        at.in(step.result()));
  }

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
