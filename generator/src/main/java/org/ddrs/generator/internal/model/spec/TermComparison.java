package org.ddrs.generator.internal.model.spec;

import java.util.IdentityHashMap;
import org.ddrs.generator.internal.model.source.Fuel;
import org.jspecify.annotations.Nullable;

/**
 * Compares terms in time that grows with their size in memory, however much they share. Once a
 * comparison has proved to be long, the subterms that it finds equal are merged into classes, so
 * that shared ones are compared once.
 */
@SuppressWarnings("ReferenceEquality") // A short cut, and the classes are of objects.
final class TermComparison {
  /** A comparison of up to this many symbols needs no table. */
  private static final int SHORT = 4096;

  private final @Nullable Fuel fuel;
  private long compared;

  /** A forest of the classes. A root has no entry. */
  private @Nullable IdentityHashMap<Term, Term> parents;

  /** If there is fuel, each symbol that is compared costs a unit of it. */
  TermComparison(@Nullable Fuel fuel) {
    this.fuel = fuel;
  }

  boolean areSame(Term one, Term other) {
    if (fuel != null) {
      fuel.spend(1);
    }
    if (one == other || !one.hasSameRoot(other)) {
      return one == other;
    }
    if (++compared > SHORT && !merge(one, other)) {
      return true;
    }
    for (int i = 0; i < one.arity(); i++) {
      if (!areSame(one.operand(i), other.operand(i))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Puts two terms in one class, and says whether they were in two. That is safe before their
   * operands are compared, since a difference there ends the whole comparison.
   */
  private boolean merge(Term left, Term right) {
    parents = parents == null ? new IdentityHashMap<>() : parents;
    Term one = root(left, parents);
    Term other = root(right, parents);
    if (one != other) {
      parents.put(one, other);
    }
    return one != other;
  }

  private static Term root(Term member, IdentityHashMap<Term, Term> parents) {
    Term parent = parents.get(member);
    if (parent == null) {
      return member;
    }
    Term root = root(parent, parents);
    parents.put(member, root);
    return root;
  }
}
