package org.ddrs.generator.internal.proof.certificate;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.proof.trs.Arrow;
import org.ddrs.generator.internal.proof.trs.Tree;

/** An order on terms that is closed under substitution, and has no infinite strict descent. */
public interface Comparison {
  /** Whether the left term is greater; or, if not strictly, at least as great. */
  boolean holds(Tree left, Tree right, boolean strictly);

  default boolean isWeak(Arrow arrow) {
    return holds(arrow.left(), arrow.right(), false);
  }

  default boolean isStrict(Arrow arrow) {
    return holds(arrow.left(), arrow.right(), true);
  }

  /** The places of the arrows that decrease strictly. */
  default List<Integer> strict(List<Arrow> arrows) {
    return IntStream.range(0, arrows.size()).filter(i -> isStrict(arrows.get(i))).boxed().toList();
  }

  /** The arrows that are not to be removed. All must decrease, and the others strictly. */
  default List<Arrow> remaining(List<Arrow> arrows, List<Integer> removed) {
    Set<Arrow> remaining = new LinkedHashSet<>(arrows);
    for (int index : removed) {
      Arrow arrow = Rejected.item(arrows, index);
      Rejected.unless(isStrict(arrow), "a removed pair or rule does not decrease strictly");
      remaining.remove(arrow);
    }
    Rejected.unless(remaining.stream().allMatch(this::isWeak), "a pair or rule may increase");
    return List.copyOf(remaining);
  }
}
