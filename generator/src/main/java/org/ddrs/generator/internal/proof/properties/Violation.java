package org.ddrs.generator.internal.proof.properties;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.Map;
import java.util.StringJoiner;
import org.ddrs.generator.internal.analysis.value.Fraction;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * A step on closed terms that breaks the contract of its operator.
 *
 * @param right what the call is rewritten to
 * @param claim says what is wrong, with the values
 * @param free the values that it takes for the calls that mean {@code any}
 * @param isVisible whether {@code eval} takes this step first, and ends with a result that is wrong
 */
record Violation(
    Rule rule,
    Substitution instance,
    Term right,
    String claim,
    Map<Term, Fraction> free,
    boolean isVisible) {
  /** The plainest comes first. */
  static final Comparator<Violation> PLAINEST =
      Comparator.comparing((Violation each) -> !each.isVisible)
          .thenComparingLong(each -> weight(each.left()));

  Term.Application left() {
    return (Term.Application) instance.apply(rule.left());
  }

  /** As in ", where v(0) means 3". */
  static String where(Map<Term, Fraction> free) {
    StringJoiner values = new StringJoiner(" and ", ", where ", "").setEmptyValue("");
    free.forEach((call, value) -> values.add(means(call, value)));
    return values.toString();
  }

  static String means(Term term, Fraction value) {
    return Phrases.term(term) + " means " + value.in(term.sort().domain().orElseThrow());
  }

  private static long weight(Term term) {
    return 8L * term.size()
        + term.subterms(Term.Literal.class).stream()
            .mapToLong(
                each -> each.value() instanceof BigInteger number ? number.abs().bitLength() : 0)
            .sum();
  }
}
