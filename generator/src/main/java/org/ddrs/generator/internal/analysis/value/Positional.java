package org.ddrs.generator.internal.analysis.value;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.model.source.Fuel;

/**
 * The value of a form as a mixed-radix numeral: the offset, plus each place's count times its
 * effect. A place's effect is more than all later places can add, so the value determines each
 * nonterminal's. For {@code N :d D} with D in 0..9, N has the effect 10 and D has 1.
 */
public record Positional(BigInteger offset, List<Place> places) {
  /**
   * An occurrence of a nonterminal, whose value is {@code base + stride * count}. If it is bounded,
   * no count is negative. If it has just one value, it has no effect.
   *
   * @param occurrence its position among the form's nonterminals, from the left
   */
  public record Place(int occurrence, BigInteger effect, BigInteger base, BigInteger stride) {}

  /** Takes the polynomial of a form, and the range of each variable from the left. */
  static Optional<Positional> of(Polynomial value, Map<String, ValueSet> variables, Fuel fuel) {
    Polynomial varying = value;
    for (var variable : variables.entrySet()) {
      if (variable.getValue().stride().signum() == 0) {
        BigInteger only = variable.getValue().parts().get(0).first();
        varying = varying.substitute(variable.getKey(), Polynomial.constant(only), fuel);
      }
    }
    if (varying.terms().keySet().stream().anyMatch(monomial -> monomial.degree() > 1)) {
      return Optional.empty();
    }
    BigInteger offset = varying.constantTerm();
    List<Place> places = new ArrayList<>();
    for (var variable : variables.entrySet()) {
      BigInteger weight =
          varying.terms().getOrDefault(Monomial.of(variable.getKey()), BigInteger.ZERO);
      Place place = place(places.size(), weight, variable.getValue());
      offset = offset.add(weight.multiply(place.base()));
      places.add(place);
    }
    places.sort(Comparator.comparing(Place::effect).reversed());
    return Optional.of(new Positional(offset, List.copyOf(places)))
        .filter(positional -> positional.separates(List.copyOf(variables.values())));
  }

  private static Place place(int occurrence, BigInteger weight, ValueSet range) {
    boolean falls = weight.signum() < 0;
    BigInteger base = (falls ? range.high() : range.low()).orElse(range.parts().get(0).first());
    BigInteger stride = falls ? range.stride().negate() : range.stride();
    return new Place(occurrence, weight.multiply(stride), base, stride);
  }

  private boolean separates(List<ValueSet> ranges) {
    Optional<BigInteger> lighter = Optional.of(BigInteger.ZERO);
    for (int i = places.size() - 1; i >= 0; i--) {
      Place place = places.get(i);
      if (place.stride().signum() != 0) {
        if (lighter.filter(sum -> sum.compareTo(place.effect()) < 0).isEmpty()) {
          return false;
        }
        BigInteger weight = place.effect().divide(place.stride()).abs();
        Optional<BigInteger> greatest =
            ranges.get(place.occurrence()).width().map(weight::multiply);
        lighter = Progression.both(lighter, greatest, BigInteger::add);
      }
    }
    return true;
  }
}
