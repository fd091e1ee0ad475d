package org.ddrs.generator.internal.proof.trs;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.model.source.Fuel;

/**
 * Tells where innermost termination is all of termination: in a locally confluent system whose
 * rules overlap only at the root (Gramlich, "Abstract relations between restricted termination and
 * confluence properties of rewrite systems", 1995). That holds term by term.
 */
public final class Overlays {
  private static final int STEPS_TO_JOIN = 20;

  private Overlays() {}

  /** False also if a critical pair does not join within a few steps. */
  public static boolean isLocallyConfluentOverlay(Trs trs, Fuel fuel) {
    for (Arrow rule : trs.rules()) {
      List<Tree.App> parts = rule.left().applications();
      for (Tree.App inner : parts.subList(1, parts.size())) {
        if (!trs.unifying(inner, fuel).isEmpty()) {
          return false;
        }
      }
      for (Arrow other : trs.unifying(rule.left(), fuel)) {
        int offset = rule.variables();
        Unifier overlap = Unifier.apart(rule.left(), other.left(), offset, fuel).orElseThrow();
        Tree first = overlap.apply(rule.right());
        Tree second = overlap.apply(other.right().shift(offset));
        if (!first.equals(second)
            && Collections.disjoint(reducts(first, trs, fuel), reducts(second, trs, fuel))) {
          return false;
        }
      }
    }
    return true;
  }

  private static Set<Tree> reducts(Tree start, Trs trs, Fuel fuel) {
    Set<Tree> reducts = new HashSet<>();
    Optional<Tree> next = Optional.of(start);
    while (next.isPresent() && reducts.size() < STEPS_TO_JOIN && reducts.add(next.get())) {
      fuel.spend(next.get().size());
      next = trs.step(next.get(), fuel);
    }
    return reducts;
  }
}
