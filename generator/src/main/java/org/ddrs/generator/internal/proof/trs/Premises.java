package org.ddrs.generator.internal.proof.trs;

import java.util.List;
import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * What is known whenever a rule or a pair of a {@link Program} is used, besides that its left side
 * matches. To forget any of it is safe.
 *
 * @param site which of the {@link Program#sites} it comes from; negative for none
 * @param isRun whether the operands of its left side are closed normal forms
 * @param exclusions calls that it is not used for. Their variables are their own, and each speaks
 *     of as many of the first operands as it has.
 * @param facts about the variables of the left side
 */
public record Premises(int site, boolean isRun, List<Term.Rooted> exclusions, List<Fact> facts) {
  public static final Premises NONE = new Premises(-1, false, List.of(), List.of());

  /** A guard has given this answer. */
  public record Fact(Term test, boolean holds) {}

  /** The same, after a substitution in the left side. */
  Premises map(UnaryOperator<Term> change) {
    return facts.isEmpty()
        ? this
        : new Premises(
            site,
            isRun,
            exclusions,
            facts.stream().map(fact -> new Fact(change.apply(fact.test), fact.holds)).toList());
  }

  /** Whether no instance of this call is allowed. */
  public boolean exclude(Term call, Fuel fuel) {
    return exclusions.stream()
        .anyMatch(pattern -> Substitution.match(pattern, like(pattern, call), fuel).isPresent());
  }

  /** A call with the root of an exclusion, and those of its operands that the exclusion has. */
  public static Term like(Term.Rooted exclusion, Term call) {
    return exclusion.symbol().apply(call.operands().subList(0, exclusion.arity()));
  }
}
