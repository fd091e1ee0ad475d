package org.ddrs.generator.internal.model.rewrite;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.ddrs.generator.internal.model.spec.Term;
import org.jspecify.annotations.Nullable;

/**
 * A path from the root of a term to a subterm. It shares the path to its parent, so all the
 * positions of a deep term take no more memory than the term.
 *
 * @param parent null at the root
 * @param index which operand of the parent this is, counted from 0
 */
public record Position(@Nullable Position parent, int index) {
  public static final Position ROOT = new Position(null, 0);

  public boolean isRoot() {
    return parent == null;
  }

  public Position child(int operand) {
    return new Position(this, operand);
  }

  /** Where a position of the subterm here lies in the whole term. */
  public Position append(Position inner) {
    return inner.parent == null ? this : append(inner.parent).child(inner.index);
  }

  /** The operands to go through, from the root down. */
  public List<Integer> indices() {
    Deque<Integer> indices = new ArrayDeque<>();
    for (Position at = this; at.parent != null; at = at.parent) {
      indices.push(at.index);
    }
    return List.copyOf(indices);
  }

  /** The subterm at this position of a term. */
  public Term in(Term whole) {
    return parent == null ? whole : parent.in(whole).operand(index);
  }

  /** A term with another subterm at this position. */
  public Term replace(Term whole, Term subterm) {
    return replace(whole, indices().iterator(), subterm);
  }

  private static Term replace(Term whole, Iterator<Integer> path, Term subterm) {
    if (!path.hasNext()) {
      return subterm;
    }
    int next = path.next();
    return ((Term.Application) whole).with(next, replace(whole.operand(next), path, subterm));
  }
}
