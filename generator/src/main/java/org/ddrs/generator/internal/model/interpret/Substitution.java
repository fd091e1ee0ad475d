package org.ddrs.generator.internal.model.interpret;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;

/** Terms for some variables. The others stand for themselves. */
public record Substitution(Map<Term.Variable, Term> bindings) {
  static final Substitution IDENTITY = new Substitution(Map.of());

  public Term get(Term.Variable variable) {
    return bindings.getOrDefault(variable, variable);
  }

  public Term apply(Term term) {
    return term.replace(this::get);
  }

  /** What turns the pattern into the term, whose own variables count as constants. */
  public static Optional<Substitution> match(Term pattern, Term term, Fuel fuel) {
    Substitution match = new Substitution(new HashMap<>());
    return match.matches(pattern, term, fuel) ? Optional.of(match) : Optional.empty();
  }

  private boolean matches(Term pattern, Term term, Fuel fuel) {
    fuel.spend(1);
    if (!(pattern instanceof Term.Rooted wanted)) {
      Term earlier = bindings.putIfAbsent((Term.Variable) pattern, term);
      return earlier == null || earlier.isSame(term, fuel);
    }
    return agree(wanted, term, (a, b) -> matches(a, b, fuel));
  }

  /** A most general substitution that makes two terms equal. */
  public static Optional<Substitution> unify(Term left, Term right, Fuel fuel) {
    Substitution unifier = new Substitution(new HashMap<>());
    return unifier.unifies(left, right, fuel) ? Optional.of(unifier) : Optional.empty();
  }

  /** No bound variable ever occurs in a binding. */
  private boolean unifies(Term left, Term right, Fuel fuel) {
    fuel.spend(1);
    Term a = left instanceof Term.Variable variable ? get(variable) : left;
    Term b = right instanceof Term.Variable variable ? get(variable) : right;
    if (b instanceof Term.Variable variable) {
      return bind(variable, a, fuel);
    }
    return a instanceof Term.Rooted root
        ? agree(root, b, (x, y) -> unifies(x, y, fuel))
        : bind((Term.Variable) a, b, fuel);
  }

  private boolean bind(Term.Variable variable, Term term, Fuel fuel) {
    Term value = apply(term);
    fuel.spend(value.size());
    if (value.variables().contains(variable)) {
      return value.equals(variable);
    }
    Substitution single = new Substitution(Map.of(variable, value));
    bindings.replaceAll((bound, earlier) -> single.apply(earlier));
    bindings.values().forEach(each -> fuel.spend(each.size()));
    bindings.put(variable, value);
    return true;
  }

  private static boolean agree(Term.Rooted left, Term right, BiPredicate<Term, Term> operands) {
    if (!(right instanceof Term.Rooted found && left.symbol().equals(found.symbol()))) {
      return false;
    }
    for (int i = 0; i < left.operands().size(); i++) {
      if (!operands.test(left.operands().get(i), found.operands().get(i))) {
        return false;
      }
    }
    return true;
  }
}
