package org.ddrs.generator.internal.proof.certificate;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/** An order on terms that is closed under substitution, and has no infinite strict descent. */
public interface Comparison {
  /** Whether the left term is greater; or, if not strictly, at least as great. */
  boolean holds(Term left, Term right, boolean strictly);

  default boolean isWeak(TrsRule rule) {
    return holds(rule.left(), rule.right(), false);
  }

  default boolean isStrict(TrsRule rule) {
    return holds(rule.left(), rule.right(), true);
  }

  /** The indices of the rules that decrease strictly. */
  default List<Integer> strict(List<TrsRule> rules) {
    return IntStream.range(0, rules.size()).filter(i -> isStrict(rules.get(i))).boxed().toList();
  }

  /**
   * The rules without the removed ones. Those must decrease strictly, and the rest at least weakly.
   */
  default List<TrsRule> remaining(List<TrsRule> rules, List<Integer> removed) {
    Set<TrsRule> remaining = new LinkedHashSet<>(rules);
    for (int index : removed) {
      TrsRule rule = Rejected.item(rules, index);
      Rejected.unless(isStrict(rule), "a removed pair or rule does not decrease strictly");
      remaining.remove(rule);
    }
    Rejected.unless(remaining.stream().allMatch(this::isWeak), "a pair or rule may increase");
    return List.copyOf(remaining);
  }
}
