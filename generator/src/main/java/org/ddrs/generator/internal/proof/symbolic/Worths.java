package org.ddrs.generator.internal.proof.symbolic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.model.spec.Domain;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.proof.smt.Proposition;
import org.ddrs.generator.internal.proof.smt.Ring;
import org.ddrs.generator.internal.proof.smt.Theory;
import org.jspecify.annotations.Nullable;

/** What the terms of a scene mean, by their identities. */
final class Worths {
  private record Key(Sort sort, Polynomial identity) {}

  private final Theory theory;
  private final Quantities quantities;
  private final BiConsumer<Sort, Polynomial> onNewInteger;

  /** Equal fractions may be written differently, so top and bottom are no functions of the term. */
  private final Map<Key, Quantity> fractions = new LinkedHashMap<>();

  private final Map<Quantity, Polynomial> names = new LinkedHashMap<>();

  /** Finitely many fractions have a common bottom, and over it their sums are linear. */
  private @Nullable Polynomial commonBottom;

  Worths(Theory theory, Quantities quantities, BiConsumer<Sort, Polynomial> onNewInteger) {
    this.theory = theory;
    this.quantities = quantities;
    this.onNewInteger = onNewInteger;
  }

  /** Takes a sort that has a domain. */
  Quantity of(Polynomial identity, Sort sort) {
    return known(identity, sort).orElseGet(() -> record(identity, sort, unknown(sort)));
  }

  Optional<Quantity> known(Polynomial identity, Sort sort) {
    if (isRational(sort)) {
      return Optional.ofNullable(fractions.get(new Key(sort, identity)));
    }
    return (sort.isBuiltIn()
            ? Optional.of(identity)
            : theory.functions().known(function(sort), List.of(identity)))
        .map(Quantity::of);
  }

  /** Says what a term means, wherever a condition holds. */
  void define(Polynomial identity, Sort sort, Quantity value, Proposition when) {
    if (when.equals(Proposition.TRUE) && known(identity, sort).isEmpty()) {
      record(identity, sort, value);
    } else {
      theory.assume(when.implies(quantities.equal(of(identity, sort), value)));
    }
  }

  /** A value of a sort's domain that depends only on some integers. */
  Quantity free(String function, List<Polynomial> arguments, Sort sort) {
    return of(
        theory.functions().apply(function, arguments),
        new Sort(function, "", sort.span()).meaning(sort.domain()));
  }

  /** An integer that stands for the value of a term; or for the term, if it has none. */
  Polynomial name(Polynomial identity, Sort sort) {
    if (!isRational(sort)) {
      return sort.domain().isPresent() ? of(identity, sort).top() : identity;
    }
    Quantity value = of(identity, sort);
    Polynomial name = theory.unknown();
    names.forEach(
        (other, its) ->
            theory.assume(quantities.equal(value, other).implies(theory.equal(name, its))));
    return names.computeIfAbsent(value, added -> name);
  }

  private Quantity record(Polynomial identity, Sort sort, Quantity value) {
    if (isRational(sort)) {
      fractions.forEach(
          (key, other) -> {
            if (key.sort().equals(sort)) {
              theory.assume(
                  theory.equal(identity, key.identity()).implies(quantities.equal(value, other)));
            }
          });
      fractions.put(new Key(sort, identity), value);
    } else {
      theory.functions().define(function(sort), List.of(identity), value.top(), Proposition.TRUE);
    }
    return value;
  }

  private Quantity unknown(Sort sort) {
    Polynomial top = theory.unknown();
    if (isRational(sort)) {
      if (commonBottom == null) {
        commonBottom = theory.unknown();
        theory.assume(theory.atLeast(commonBottom, Ring.ONE));
      }
      return new Quantity(top, commonBottom);
    }
    if (sort.domain().orElseThrow() == Domain.BOOLEAN) {
      theory.assume(theory.between(Ring.ZERO, top, Ring.ONE));
    } else {
      onNewInteger.accept(sort, top);
    }
    return Quantity.of(top);
  }

  private static boolean isRational(Sort sort) {
    return sort.domain().equals(Optional.of(Domain.RATIONAL));
  }

  private static String function(Sort sort) {
    return "meaning " + sort.name();
  }
}
