package org.ddrs.generator.internal.model.rewrite;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;

/** Terms for some variables. The others stand for themselves. */
public record Substitution(Map<Term.Variable, Term> bindings) {
  public static final Substitution IDENTITY = new Substitution(Map.of());

  public Term get(Term.Variable variable) {
    return bindings.getOrDefault(variable, variable);
  }

  public Term apply(Term term) {
    return term.replace(this::get);
  }

  /** Binds the same variables, each to a changed term. */
  public Substitution map(UnaryOperator<Term> change) {
    Map<Term.Variable, Term> changed = new HashMap<>(bindings);
    changed.replaceAll((variable, term) -> change.apply(term));
    return new Substitution(changed);
  }

  /**
   * The substitution that turns the pattern into the term, whose own variables count as constants.
   */
  public static Optional<Substitution> match(Term pattern, Term term, Fuel fuel) {
    return IDENTITY.extend(pattern, term, fuel);
  }

  /** Like {@link #match}, but keeps these bindings: a variable that has one must agree with it. */
  public Optional<Substitution> extend(Term pattern, Term term, Fuel fuel) {
    Substitution match = new Substitution(new HashMap<>(bindings));
    return match.matches(pattern, term, fuel) ? Optional.of(match) : Optional.empty();
  }

  private boolean matches(Term pattern, Term term, Fuel fuel) {
    fuel.spend(1);
    if (pattern instanceof Term.Variable variable) {
      Term earlier = bindings.putIfAbsent(variable, term);
      return earlier == null || earlier.isSame(term, fuel);
    }
    boolean matches = pattern.hasSameRoot(term);
    for (int i = 0; matches && i < pattern.arity(); i++) {
      matches = matches(pattern.operand(i), term.operand(i), fuel);
    }
    return matches;
  }
}
