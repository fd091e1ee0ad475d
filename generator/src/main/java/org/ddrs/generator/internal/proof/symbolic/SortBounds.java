package org.ddrs.generator.internal.proof.symbolic;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.ddrs.generator.internal.analysis.value.Contracts;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Contract;
import org.ddrs.generator.internal.model.spec.Domain;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.proof.smt.Proposition;
import org.ddrs.generator.internal.proof.smt.Ring;
import org.ddrs.generator.internal.proof.smt.Theory;
import org.jspecify.annotations.Nullable;

/**
 * Finds which sorts mean only naturals, or only numbers up to 1. It starts by claiming all that,
 * and drops each claim that some operator does not keep, until the rest are inductive.
 */
final class SortBounds {
  private static final long UNITS = 200_000;

  private record Claim(Sort sort, boolean isLower) {
    Proposition of(Polynomial value, Theory theory) {
      return isLower ? theory.atLeast(value, Ring.ZERO) : theory.atLeast(Ring.ONE, value);
    }
  }

  private final Signature signature;
  private @Nullable Set<Claim> claims;

  SortBounds(Signature signature) {
    this.signature = signature;
  }

  /** What holds of the value of every closed term of a sort. */
  Proposition of(Sort sort, Polynomial value, Theory theory) {
    if (claims == null) {
      claims = inductive();
    }
    return all(claims, sort, value, theory);
  }

  private static Proposition all(Set<Claim> claims, Sort sort, Polynomial value, Theory theory) {
    return Proposition.all(
        claims.stream()
            .filter(claim -> claim.sort().equals(sort))
            .map(claim -> claim.of(value, theory))
            .toList());
  }

  private Set<Claim> inductive() {
    Set<Claim> standing = new LinkedHashSet<>();
    signature.declaredSorts().stream()
        .filter(sort -> sort.domain().equals(Optional.of(Domain.INTEGER)))
        .forEach(sort -> standing.addAll(List.of(new Claim(sort, true), new Claim(sort, false))));
    List<Operator> sources =
        signature.declaredOperators().stream()
            .filter(each -> Contracts.fixesValue(each) || !each.isFunction())
            .toList();
    int before;
    do {
      before = standing.size();
      for (Claim claim : List.copyOf(standing)) {
        if (!sources.stream()
            .filter(each -> each.sort().equals(claim.sort()))
            .allMatch(each -> keeps(each, claim, standing))) {
          standing.remove(claim);
        }
      }
    } while (standing.size() < before);
    return standing;
  }

  /** Its fuel is its own, since the answer is kept for whichever check asks first. */
  private static boolean keeps(Operator operator, Claim claim, Set<Claim> standing) {
    return Contracts.of(operator).orElse(null) instanceof Contract.Means means
        && Fuel.unlimited()
            .attempt(
                UNITS,
                fuel -> {
                  Theory theory = new Theory(fuel);
                  Quantities quantities = new Quantities(theory);
                  Worths worths =
                      new Worths(
                          theory,
                          quantities,
                          (sort, value) -> theory.assume(all(standing, sort, value, theory)));
                  List<Supplier<Quantity>> arguments =
                      operator.parameters().stream()
                          .map(each -> argument(each, worths, theory))
                          .toList();
                  return theory.proves(
                      claim.of(
                          quantities.of(means.value(), i -> arguments.get(i).get()).top(), theory));
                })
            .orElse(false);
  }

  private static Supplier<Quantity> argument(Parameter parameter, Worths worths, Theory theory) {
    Polynomial own = theory.unknown();
    return parameter.match(
        operand -> () -> worths.of(own, operand.sort()),
        index -> {
          theory.assume(
              theory.between(
                  Ring.number(index.range().low()), own, Ring.number(index.range().high())));
          return () -> Quantity.of(own);
        });
  }
}
