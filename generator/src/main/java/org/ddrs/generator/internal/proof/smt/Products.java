package org.ddrs.generator.internal.proof.smt;

import static org.ddrs.generator.internal.proof.smt.Ring.ONE;
import static org.ddrs.generator.internal.proof.smt.Ring.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.value.Monomial;
import org.ddrs.generator.internal.analysis.value.Polynomial;

/**
 * Refutes comparisons that have products, by making them linear. It solves the equations, and then
 * writes each polynomial as {@code v*s + r} for each unknown or monomial {@code v}. The solver is
 * told what the signs of {@code v} and {@code s} say of their product. So from {@code 0 <= k*s < k}
 * it finds {@code s = 0}, a new equation. The last resort is to multiply comparisons in pairs.
 */
final class Products {
  private static final int ROUNDS = 8;
  private static final int MOST_PAIRS = 200;

  private final Ring ring;
  private final List<Comparison> comparisons;
  private final LinearSolver solver;
  private final Set<List<Polynomial>> factored = new HashSet<>();
  private final Set<List<Polynomial>> products = new LinkedHashSet<>();

  /** The products that the comparisons have, before any is shifted. */
  private final List<List<Polynomial>> originals;

  private final List<Proposition> unstated = new ArrayList<>();

  /** Polynomials that may have to be zero, and would then give an unknown. */
  private final Set<Polynomial> suspects = new LinkedHashSet<>();

  private Products(List<Comparison> comparisons, Ring ring) {
    this.ring = ring;
    this.comparisons = comparisons;
    comparisons.forEach(each -> factor(each.polynomial(), ONE));
    this.originals = List.copyOf(products);
    Set<String> factors = new HashSet<>();
    products.forEach(pair -> factors.addAll(pair.get(0).variables()));
    suspects.removeIf(each -> Collections.disjoint(each.variables(), factors));
    this.solver = new LinearSolver(true, ring.fuel());
    IntStream.range(0, comparisons.size())
        .forEach(i -> solver.add(Proposition.of(comparisons.get(i).atom()), i));
  }

  /** Some of the atoms that contradict each other, if such are found. */
  static Optional<List<Proposition.Atom>> refute(List<Proposition.Atom> atoms, Ring ring) {
    List<Comparison> known = new ArrayList<>();
    for (Proposition.Atom atom : atoms) {
      BitSet origin = new BitSet();
      origin.set(known.size());
      known.add(new Comparison(atom, origin, !atom.polynomial().isLinear()));
    }
    return contradiction(known, ROUNDS, true, ring)
        .map(origins -> origins.stream().mapToObj(atoms::get).toList());
  }

  private static Optional<BitSet> contradiction(
      List<Comparison> known, int rounds, boolean mayMultiply, Ring ring) {
    List<Comparison> solved = Elimination.of(known, ring.fuel());
    Optional<BitSet> plain =
        solved.stream()
            .filter(Comparison::isFalse)
            .map(Comparison::origins)
            .min(Comparator.comparingInt(BitSet::cardinality));
    if (plain.isPresent() || rounds == 0) {
      return plain;
    }
    Products round = new Products(nearProducts(solved), ring);
    Optional<Model> model = round.solve();
    if (model.isEmpty()) {
      return Optional.of(round.origins());
    }
    if (model.get().falseProducts().isEmpty()) {
      return Optional.empty();
    }
    List<Comparison> equations = round.impliedEquations(model.get());
    List<Comparison> more = equations.isEmpty() && mayMultiply ? round.pairs() : equations;
    return more.isEmpty()
        ? Optional.empty()
        : contradiction(
            Stream.concat(solved.stream(), more.stream()).toList(),
            rounds - 1,
            mayMultiply && !equations.isEmpty(),
            ring);
  }

  /** Those that are linked to a product by common unknowns, and any that a product has led to. */
  private static List<Comparison> nearProducts(List<Comparison> all) {
    Set<String> near = new HashSet<>();
    Predicate<Comparison> isNear =
        each -> each.isFromProduct() || !Collections.disjoint(each.polynomial().variables(), near);
    int before;
    do {
      before = near.size();
      all.stream().filter(isNear).forEach(each -> near.addAll(each.polynomial().variables()));
    } while (near.size() > before);
    return all.stream().filter(isNear).toList();
  }

  private BitSet origins() {
    BitSet origins = new BitSet();
    solver.core().forEach(number -> origins.or(comparisons.get(number).origins()));
    return origins;
  }

  /** Takes a polynomial, and the unknowns that were taken out of a comparison to leave it. */
  private void factor(Polynomial polynomial, Polynomial taken) {
    if (Elimination.isSolvable(polynomial)) {
      suspects.add(polynomial);
    }
    if (!polynomial.isLinear() && factored.add(List.of(polynomial, taken))) {
      for (String name : polynomial.variables()) {
        Polynomial cofactor = polynomial.cofactor(name);
        if (!cofactor.isConstant()) {
          Polynomial part = cofactor.over(cofactor.content());
          Polynomial more = ring.times(taken, Polynomial.variable(name));
          addSigns(Polynomial.variable(name), part);
          addSigns(more, part);
          factor(part, more);
        }
      }
    }
  }

  private void addSigns(Polynomial v, Polynomial s) {
    if (products.contains(List.of(v, ring.negation(s))) || !products.add(List.of(v, s))) {
      return;
    }
    if (v.isLinear()) {
      suspects.add(v);
    }
    unstated.add(
        ring.equal(v, ZERO).or(ring.equal(s, ZERO)).implies(ring.equal(ring.times(v, s), ZERO)));
    unstated.add(ring.equal(v, ONE).implies(ring.equal(ring.times(v, s), s)));
    for (Polynomial a : List.of(ring.minus(v, ONE), ring.minus(ring.negation(v), ONE))) {
      for (Polynomial b : List.of(ring.minus(s, ONE), ring.minus(ring.negation(s), ONE))) {
        unstated.add(
            ring.atLeast(a, ZERO)
                .and(ring.atLeast(b, ZERO))
                .implies(ring.atLeast(ring.times(a, b), ZERO)));
      }
    }
  }

  /**
   * Where a model has a small {@code s} and a wrong {@code v*s}, measures {@code s} from there too.
   */
  private boolean addShifts(Model model) {
    int before = products.size();
    for (List<Polynomial> pair : originals) {
      Polynomial v = pair.get(0);
      Polynomial s = pair.get(1);
      BigInteger shift = model.of(s);
      if (v.isLinear()
          && s.isLinear()
          && shift.abs().compareTo(BigInteger.TWO) <= 0
          && !model.of(ring.times(v, s)).equals(model.of(v).multiply(shift))) {
        addSigns(v, ring.minus(s, Polynomial.constant(shift)));
      }
    }
    return products.size() > before;
  }

  /** States each lemma when a model first breaks it. */
  private Optional<Model> solve() {
    while (true) {
      Optional<Model> model = solver.solve();
      ring.fuel().spend(10L * unstated.size());
      List<Proposition> broken =
          unstated.stream()
              .filter(lemma -> model.isPresent() && !model.get().satisfies(lemma))
              .toList();
      if (broken.isEmpty() && !(model.isPresent() && addShifts(model.get()))) {
        return model;
      }
      unstated.removeAll(new HashSet<>(broken));
      broken.forEach(solver::add);
    }
  }

  /** The suspects that are zero in every model. */
  private List<Comparison> impliedEquations(Model first) {
    List<Polynomial> zeros = new ArrayList<>(suspects);
    zeros.removeIf(
        each ->
            first.of(each).signum() != 0
                || comparisons.stream()
                    .anyMatch(known -> known.atom().equals(new Proposition.Atom(each, true))));
    // Each doubt is stronger than the one before, so none has to be taken back.
    while (!zeros.isEmpty()) {
      solver.add(
          Proposition.all(zeros.stream().map(each -> ring.equal(each, ZERO)).toList()).not());
      Optional<Model> model = solve();
      if (model.isEmpty()) {
        BitSet origins = origins();
        return zeros.stream()
            .map(each -> new Comparison(new Proposition.Atom(each, true), origins, true))
            .toList();
      }
      zeros.removeIf(each -> model.get().of(each).signum() != 0);
    }
    return List.of();
  }

  /** Products of two comparisons, or of an equation and an unknown, that have a known monomial. */
  private List<Comparison> pairs() {
    Set<Monomial> monomials = new HashSet<>();
    Set<String> names = new TreeSet<>();
    for (Comparison each : comparisons) {
      each.polynomial().terms().keySet().stream()
          .filter(monomial -> monomial.degree() > 1)
          .forEach(monomials::add);
      names.addAll(each.polynomial().variables());
    }
    List<Comparison> found = new ArrayList<>();
    for (int i = 0; i < comparisons.size(); i++) {
      Comparison one = comparisons.get(i);
      if (one.atom().isEquation()) {
        names.forEach(
            name ->
                found.add(
                    one.with(one, ring.times(one.polynomial(), Polynomial.variable(name)), true)));
        continue;
      }
      for (Comparison other : comparisons.subList(0, i + 1)) {
        if (!other.atom().isEquation()
            && isSmall(one)
            && isSmall(other)
            && (one.polynomial().isLinear() || other.polynomial().isLinear())) {
          found.add(one.with(other, ring.times(one.polynomial(), other.polynomial()), false));
        }
      }
    }
    return found.stream()
        .filter(
            each ->
                each.polynomial().terms().keySet().stream()
                        .filter(monomial -> monomial.degree() > 1 && !monomials.contains(monomial))
                        .count()
                    <= 1)
        .limit(MOST_PAIRS)
        .toList();
  }

  /** The limits of a type are of no use in a product. */
  private static boolean isSmall(Comparison comparison) {
    return comparison.polynomial().constantTerm().bitLength() < Integer.SIZE - 2;
  }
}
