package org.ddrs.generator.internal.model.rewrite;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * A most general unifier of the equations added so far (Robinson, 1965). It is in triangular form:
 * a binding may mention variables that are bound too, and {@link #apply} follows those.
 */
public final class Unifier {
  private final Fuel fuel;
  private final Map<Term.Variable, Term> bindings = new HashMap<>();

  /** Takes the fuel for all its later work. */
  public Unifier(Fuel fuel) {
    this.fuel = fuel;
  }

  /** Unifies two terms whose variables are shared. */
  public static Optional<Unifier> of(Term left, Term right, Fuel fuel) {
    Unifier unifier = new Unifier(fuel);
    return unifier.add(left, right) ? Optional.of(unifier) : Optional.empty();
  }

  /** Unifies one term with another whose variables are first renamed, by {@link Term#shift}. */
  public static Optional<Unifier> apart(Term left, Term right, int offset, Fuel fuel) {
    fuel.spend(2);
    if (clash(left, right)) {
      return Optional.empty();
    }
    fuel.spend(2L * right.size());
    return of(left, right.shift(offset), fuel);
  }

  /** Whether two terms have different symbols at some position, so that no instances are equal. */
  public static boolean clash(Term left, Term right) {
    if (left instanceof Term.Variable || right instanceof Term.Variable) {
      return false;
    }
    boolean clash = !left.hasSameRoot(right);
    for (int i = 0; !clash && i < left.arity(); i++) {
      clash = clash(left.operand(i), right.operand(i));
    }
    return clash;
  }

  /**
   * Adds an equation. If that has no solution, this unifier is of no further use. Where two
   * variables meet, the right one is bound, so the left term keeps its names.
   */
  public boolean add(Term left, Term right) {
    fuel.spend(1);
    Term a = follow(left);
    Term b = follow(right);
    if (b instanceof Term.Variable variable) {
      return a.equals(b) || bind(variable, a);
    }
    if (a instanceof Term.Variable variable) {
      return bind(variable, b);
    }
    boolean unifies = a.hasSameRoot(b);
    for (int i = 0; unifies && i < a.arity(); i++) {
      unifies = add(a.operand(i), b.operand(i));
    }
    return unifies;
  }

  public Term apply(Term term) {
    Term value = follow(term);
    if (value instanceof Term.Application open && !open.isGround()) {
      fuel.spend(3);
      return open.map(this::apply);
    }
    fuel.spend(value.size());
    return value;
  }

  private Term follow(Term term) {
    Term value = term instanceof Term.Variable variable ? bindings.get(variable) : null;
    return value == null ? term : follow(value);
  }

  private boolean bind(Term.Variable variable, Term value) {
    if (occurs(variable, value)) {
      return false;
    }
    bindings.put(variable, value);
    return true;
  }

  private boolean occurs(Term.Variable variable, Term term) {
    fuel.spend(1);
    Term value = follow(term);
    boolean occurs = variable.equals(value);
    for (int i = 0; !occurs && !value.isGround() && i < value.arity(); i++) {
      occurs = occurs(variable, value.operand(i));
    }
    return occurs;
  }
}
