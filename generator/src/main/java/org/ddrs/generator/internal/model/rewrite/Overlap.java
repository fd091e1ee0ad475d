package org.ddrs.generator.internal.model.rewrite;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.RewriteRule;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * The left side of the inner rule unifies with a subterm of the left side of the outer rule, and
 * that subterm is not a variable (Knuth and Bendix, 1970). The two rules then rewrite one term, the
 * peak, to the two terms of a critical pair. Conditions are not looked at.
 */
public record Overlap<R extends RewriteRule>(R outer, Position position, R inner, Unifier unifier) {
  /**
   * Whether every overlap passes a test; it stops at the first that does not. At the root, two
   * rules are taken in one order only, and no rule with itself, since that adds no critical pair.
   */
  public static <R extends RewriteRule> boolean allMatch(
      Rewriter<R> rewriter, Fuel fuel, Predicate<Overlap<R>> test) {
    List<R> rules = rewriter.rules();
    for (int first = 0; first < rules.size(); first++) {
      R outer = rules.get(first);
      for (Subterm at : Subterm.innermostFirst(outer.left(), fuel)) {
        for (int second : rewriter.candidates(at.term(), fuel)) {
          if (at.position().isRoot() && second <= first) {
            continue;
          }
          R inner = rules.get(second);
          Optional<Unifier> unifier =
              Unifier.apart(at.term(), inner.left(), outer.variableBound(), fuel);
          if (unifier.isPresent()
              && !test.test(new Overlap<>(outer, at.position(), inner, unifier.get()))) {
            return false;
          }
        }
      }
    }
    return true;
  }

  public Term peak() {
    return unifier.apply(outer.left());
  }

  /** What the outer rule rewrites the peak to. */
  public Term outerResult() {
    return unifier.apply(outer.right());
  }

  /** What the inner rule rewrites the peak to. */
  public Term innerResult() {
    return unifier.apply(position.replace(outer.left(), apart(inner.right())));
  }

  /** A term of the inner rule, with the variables that it has in the unifier. */
  public Term apart(Term ofInner) {
    return ofInner.shift(outer.variableBound());
  }
}
