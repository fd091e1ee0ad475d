package org.ddrs.generator.internal.proof.trs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.model.source.Fuel;
import org.jspecify.annotations.Nullable;

/** A most general unifier of the equations added so far. Bindings may mention bound variables. */
public final class Unifier {
  private final Fuel fuel;
  private @Nullable Tree[] bindings = new Tree[16];

  public Unifier(Fuel fuel) {
    this.fuel = fuel;
  }

  /** Unifies two terms whose variables are shared. */
  public static Optional<Unifier> of(Tree left, Tree right, Fuel fuel) {
    Unifier unifier = new Unifier(fuel);
    return unifier.add(left, right) ? Optional.of(unifier) : Optional.empty();
  }

  /** Unifies two terms once this offset is added to the variables of the second. */
  public static Optional<Unifier> apart(Tree left, Tree right, int offset, Fuel fuel) {
    fuel.spend(2);
    if (clash(left, right)) {
      return Optional.empty();
    }
    fuel.spend(2L * right.size());
    return of(left, right.shift(offset), fuel);
  }

  /** Whether two terms have different symbols at some position, so that no instances are equal. */
  public static boolean clash(Tree left, Tree right) {
    if (!(left instanceof Tree.App a && right instanceof Tree.App b)) {
      return false;
    }
    boolean clash = !a.head().equals(b.head());
    for (int i = 0; !clash && i < a.arity(); i++) {
      clash = clash(a.argument(i), b.argument(i));
    }
    return clash;
  }

  /** What each variable of the pattern is in the term, whose own variables count as constants. */
  public static Optional<List<Tree>> match(Tree pattern, Tree tree, Fuel fuel) {
    Tree[] match = new Tree[pattern.bound()];
    return matches(pattern, tree, match, fuel)
        ? Optional.of(Arrays.asList(match))
        : Optional.empty();
  }

  private static boolean matches(Tree pattern, Tree tree, Tree[] match, Fuel fuel) {
    fuel.spend(1);
    if (pattern instanceof Tree.Var variable) {
      Tree earlier = match[variable.number()];
      match[variable.number()] = tree;
      fuel.spend(earlier != null && earlier.hashCode() == tree.hashCode() ? tree.size() : 0);
      return earlier == null || earlier.equals(tree);
    }
    Tree.App wanted = (Tree.App) pattern;
    boolean matches = tree instanceof Tree.App found && wanted.head().equals(found.head());
    for (int i = 0; matches && i < wanted.arity(); i++) {
      matches = matches(wanted.argument(i), ((Tree.App) tree).argument(i), match, fuel);
    }
    return matches;
  }

  /** Adds an equation. If that has no solution, this unifier is of no further use. */
  public boolean add(Tree left, Tree right) {
    fuel.spend(1);
    Tree a = follow(left);
    Tree b = follow(right);
    if (b instanceof Tree.Var variable) {
      return a.equals(b) || bind(variable, a);
    }
    if (!(a instanceof Tree.App first)) {
      return bind((Tree.Var) a, b);
    }
    Tree.App second = (Tree.App) b;
    boolean unifies = first.head().equals(second.head());
    for (int i = 0; unifies && i < first.arity(); i++) {
      unifies = add(first.argument(i), second.argument(i));
    }
    return unifies;
  }

  public Tree apply(Tree tree) {
    Tree value = follow(tree);
    if (value instanceof Tree.App app && app.bound() > 0) {
      fuel.spend(3);
      return app.map(this::apply);
    }
    fuel.spend(value.size());
    return value;
  }

  private Tree follow(Tree tree) {
    if (tree instanceof Tree.Var variable && variable.number() < bindings.length) {
      Tree value = bindings[variable.number()];
      return value == null ? tree : follow(value);
    }
    return tree;
  }

  private boolean bind(Tree.Var variable, Tree value) {
    if (occurs(variable, value)) {
      return false;
    }
    if (variable.number() >= bindings.length) {
      bindings = Arrays.copyOf(bindings, 2 * variable.number());
    }
    bindings[variable.number()] = value;
    return true;
  }

  private boolean occurs(Tree.Var variable, Tree tree) {
    fuel.spend(1);
    Tree value = follow(tree);
    if (!(value instanceof Tree.App app)) {
      return value.equals(variable);
    }
    boolean occurs = false;
    for (int i = 0; !occurs && app.bound() > 0 && i < app.arity(); i++) {
      occurs = occurs(variable, app.argument(i));
    }
    return occurs;
  }
}
