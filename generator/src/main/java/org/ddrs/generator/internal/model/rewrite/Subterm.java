package org.ddrs.generator.internal.model.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;

/** One occurrence of a term inside another. */
public record Subterm(Position position, Term term) {
  /** Every subterm, in preorder. Each costs the length of its position. */
  public static List<Subterm> all(Term whole, Fuel fuel) {
    List<Subterm> found = new ArrayList<>();
    new Subterm(Position.ROOT, whole).preorder(1, found, fuel);
    return found;
  }

  /**
   * The subterms that are not variables, in the order in which innermost evaluation visits them.
   */
  public static List<Subterm> innermostFirst(Term whole, Fuel fuel) {
    fuel.spend(whole.size());
    List<Subterm> found = new ArrayList<>();
    new Subterm(Position.ROOT, whole).postorder(found);
    return found;
  }

  private void preorder(int depth, List<Subterm> found, Fuel fuel) {
    fuel.spend(depth);
    found.add(this);
    for (int i = 0; i < term.arity(); i++) {
      operand(i).preorder(depth + 1, found, fuel);
    }
  }

  private void postorder(List<Subterm> found) {
    for (int i = 0; i < term.arity(); i++) {
      operand(i).postorder(found);
    }
    if (!(term instanceof Term.Variable)) {
      found.add(this);
    }
  }

  private Subterm operand(int index) {
    return new Subterm(position.child(index), term.operand(index));
  }
}
