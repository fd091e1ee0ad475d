package org.ddrs.generator.internal.proof.smt;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.model.source.Fuel;

/** Solves equations for unknowns, and puts the solutions into the other comparisons. */
final class Elimination {
  private record Choice(Comparison equation, String unknown, int rank) {}

  private Elimination() {}

  /** Comparisons that follow from these, and can hold only if they can. */
  static List<Comparison> of(List<Comparison> given, Fuel fuel) {
    List<Comparison> now = reduced(given.stream());
    for (Optional<Choice> next = choice(now, fuel); next.isPresent(); next = choice(now, fuel)) {
      Comparison equation = next.get().equation();
      String unknown = next.get().unknown();
      Polynomial solution = equation.polynomial().solve(unknown, fuel).orElseThrow();
      now =
          reduced(
              now.stream()
                  .map(
                      each ->
                          each.polynomial().degree(unknown) == 0
                              ? each
                              : each.with(
                                  equation,
                                  each.polynomial().substitute(unknown, solution, fuel),
                                  each.atom().isEquation())));
    }
    return now;
  }

  /** Divides out common factors, and drops repeats and what is plainly true. */
  private static List<Comparison> reduced(Stream<Comparison> comparisons) {
    Map<Proposition.Atom, Comparison> kept = new LinkedHashMap<>();
    comparisons
        .filter(each -> !each.polynomial().isConstant() || each.isFalse())
        .map(
            each ->
                each.with(
                    each,
                    each.polynomial().over(each.polynomial().content()),
                    each.atom().isEquation()))
        .forEach(
            each ->
                kept.merge(
                    each.atom(),
                    each,
                    (a, b) -> a.origins().cardinality() <= b.origins().cardinality() ? a : b));
    return List.copyOf(kept.values());
  }

  /**
   * Linear equations go first, and in each its oldest unknown. So {@code x = k*q + r} removes the
   * dividend, and what was said of that then speaks of multiples of {@code k}. But a factor such as
   * {@code k} must stay recognisable, so it becomes a sum only if no other unknown can.
   */
  private static Optional<Choice> choice(List<Comparison> comparisons, Fuel fuel) {
    fuel.spend(5L * comparisons.size());
    if (comparisons.stream().anyMatch(Comparison::isFalse)) {
      return Optional.empty();
    }
    Set<String> factors = new HashSet<>();
    comparisons.stream()
        .flatMap(each -> each.polynomial().terms().keySet().stream())
        .filter(monomial -> monomial.degree() > 1)
        .forEach(monomial -> factors.addAll(monomial.exponents().keySet()));
    return comparisons.stream()
        .filter(each -> each.atom().isEquation())
        .flatMap(
            each ->
                each.polynomial().variables().stream()
                    .filter(name -> isAlone(each.polynomial().cofactor(name)))
                    .map(
                        name ->
                            new Choice(
                                each,
                                name,
                                !each.polynomial().isLinear()
                                    ? 1
                                    : factors.contains(name) && each.polynomial().terms().size() > 2
                                        ? 2
                                        : 0)))
        .min(Comparator.comparingInt(Choice::rank).thenComparing(Choice::unknown));
  }

  static boolean isSolvable(Polynomial zero) {
    return zero.variables().stream().anyMatch(name -> isAlone(zero.cofactor(name)));
  }

  private static boolean isAlone(Polynomial cofactor) {
    return cofactor.isConstant() && cofactor.constantTerm().abs().equals(BigInteger.ONE);
  }
}
