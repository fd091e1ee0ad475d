package org.ddrs.generator.internal.proof.loop;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.rewrite.Unifier;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * Semi-unification: given that {@code s} reduces to {@code t}, finds a substitution after which
 * {@code t} is an instance of {@code s}. It is a heuristic, and may miss one.
 */
final class SemiUnifier {
  private static final int MOST_PASSES = 8;

  private final Fuel fuel;
  private final Unifier unifier;
  private final Map<Term, Term> images = new HashMap<>();
  private int fresh;

  private SemiUnifier(int fresh, Fuel fuel) {
    this.fuel = fuel;
    this.unifier = new Unifier(fuel);
    this.fresh = fresh;
  }

  /** The term {@code from} under that substitution. */
  static Optional<Term> find(Term from, Term to, Fuel fuel) {
    if (Unifier.clash(from, to)) {
      return Optional.empty();
    }
    Term first = from;
    Term last = to;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      if (Substitution.match(first, last, fuel).isPresent()) {
        return Optional.of(first);
      }
      SemiUnifier needs = new SemiUnifier(first.variableBound(), fuel);
      if (!needs.collect(first, last)) {
        break;
      }
      first = needs.unifier.apply(first);
      last = needs.unifier.apply(last);
    }
    return Unifier.of(from, to, fuel).map(unifier -> unifier.apply(from));
  }

  /** Adds equations that must hold before the pattern can match. */
  private boolean collect(Term pattern, Term term) {
    fuel.spend(3);
    if (pattern instanceof Term.Variable) {
      Term earlier = images.putIfAbsent(pattern, term);
      return earlier == null || unifier.add(earlier, term);
    }
    if (term instanceof Term.Variable) {
      fuel.spend(pattern.size());
      return unifier.add(term, pattern.replace(variable -> TrsRule.variable(fresh++)));
    }
    return pattern.hasSameRoot(term)
        && IntStream.range(0, pattern.arity())
            .allMatch(i -> collect(pattern.operand(i), term.operand(i)));
  }
}
