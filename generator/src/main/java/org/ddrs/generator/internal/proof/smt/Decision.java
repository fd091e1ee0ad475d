package org.ddrs.generator.internal.proof.smt;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.analysis.value.Monomial;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.model.source.Fuel;

/**
 * Looks for a contradiction among propositions. The linear solver proposes a model, in which
 * products may have any values. A lemma then rules that model out, and with it as many others as
 * can be. This is the lazy scheme of de Moura and Ruess, "Lemmas on demand for satisfiability
 * solvers", 2002.
 */
final class Decision {
  /** How often the factors of false products are pinned, in search of a true model. */
  private static final int PINNINGS = 25;

  /** The fuel for that search. */
  private static final long FOR_PINNING = 1_000_000;

  private final List<Proposition> facts;
  private final Functions functions;
  private final Ring ring;
  private final LinearSolver solver;

  Decision(List<Proposition> facts, Functions functions, Fuel fuel) {
    this.facts = facts;
    this.functions = functions;
    this.ring = new Ring(fuel);
    this.solver = new LinearSolver(false, fuel);
    facts.forEach(solver::add);
    functions.tables().forEach(solver::add);
  }

  Answer answer(boolean wantsValues) {
    for (Optional<Model> found = solver.solve(); found.isPresent(); found = solver.solve()) {
      Model model = found.get();
      Answer guess = new Answer(false, found);
      if (model.falseProducts().isEmpty()) {
        return guess;
      }
      if (!rulesOut(model)) {
        return wantsValues
            ? ring.fuel().attempt(FOR_PINNING, part -> pinning(model, part)).orElse(guess)
            : guess;
      }
    }
    return Answer.IMPOSSIBLE;
  }

  /**
   * Tries to refute the comparisons by which a model satisfies the facts. First it takes only the
   * sign of an unknown for its bounds, so that one lemma serves for many ranges.
   */
  private boolean rulesOut(Model model) {
    List<Proposition.Atom> reasons = reasons(model);
    List<Proposition.Atom> signs =
        reasons.stream().map(atom -> weakened(atom, model)).distinct().toList();
    if ((!signs.equals(reasons) && refutes(signs)) || refutes(reasons)) {
      return true;
    }
    List<Proposition> instances = functions.instances(model, ring);
    facts.addAll(instances);
    List<Proposition.Atom> more = reasons(model);
    return !reasons.containsAll(more) && refutes(more);
  }

  private List<Proposition.Atom> reasons(Model model) {
    Set<Proposition> seen = new HashSet<>();
    Set<Proposition.Atom> reasons = new LinkedHashSet<>();
    facts.forEach(fact -> explain(fact, model, seen, reasons));
    return List.copyOf(reasons);
  }

  private Proposition.Atom weakened(Proposition.Atom atom, Model model) {
    Polynomial polynomial = atom.polynomial();
    if (atom.isEquation()
        || !polynomial.isLinear()
        || polynomial.variables().size() != 1
        || polynomial.constantTerm().abs().compareTo(BigInteger.ONE) <= 0) {
      return atom;
    }
    Polynomial unknown = Polynomial.variable(polynomial.variables().first());
    int sign = model.of(unknown).signum();
    return new Proposition.Atom(
        ring.minus(sign < 0 ? ring.negation(unknown) : unknown, Ring.number(Math.abs(sign))),
        false);
  }

  private boolean refutes(List<Proposition.Atom> atoms) {
    Optional<List<Proposition.Atom>> core = Products.refute(atoms, ring);
    // The comparisons say all that this lemma does, so it need not be among the facts.
    core.ifPresent(
        found -> solver.add(Proposition.all(found.stream().map(Proposition::of).toList()).not()));
    return core.isPresent();
  }

  /** Adds comparisons that hold in the model, and that imply a proposition which does. */
  private void explain(
      Proposition truth, Model model, Set<Proposition> seen, Set<Proposition.Atom> reasons) {
    ring.fuel().spend(5);
    if (!seen.add(truth)) {
      return;
    }
    if (truth.atom().isPresent()) {
      Proposition.Atom atom = truth.atom().get();
      Polynomial side =
          model.of(atom.polynomial()).signum() < 0
              ? ring.negation(atom.polynomial())
              : atom.polynomial();
      reasons.add(
          truth.isNegated() ? new Proposition.Atom(ring.minus(side, Ring.ONE), false) : atom);
    } else if (truth.isNegated()) {
      truth.parts().stream()
          .map(Proposition::not)
          .filter(model::satisfies)
          .findFirst()
          .ifPresent(part -> explain(part, model, seen, reasons));
    } else {
      truth.parts().forEach(part -> explain(part, model, seen, reasons));
    }
  }

  /** A product is linear once a factor has a value, so the next model often gets it right. */
  private Answer pinning(Model first, Fuel fuel) {
    solver.chargeTo(fuel);
    Model model = first;
    for (int i = 0; i < PINNINGS && !model.falseProducts().isEmpty(); i++) {
      for (Monomial monomial : model.falseProducts()) {
        Polynomial product = Polynomial.of(monomial, BigInteger.ONE);
        for (String name : product.variables()) {
          Polynomial value = Polynomial.constant(model.of(Polynomial.variable(name)));
          solver.add(
              ring.equal(Polynomial.variable(name), value)
                  .implies(ring.equal(product, ring.times(value, product.cofactor(name)))));
        }
      }
      Optional<Model> next = solver.solve();
      if (next.isEmpty()) {
        return Answer.IMPOSSIBLE;
      }
      model = next.get();
    }
    return new Answer(false, Optional.of(model));
  }
}
