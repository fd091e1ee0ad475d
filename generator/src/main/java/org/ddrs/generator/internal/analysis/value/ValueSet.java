package org.ddrs.generator.internal.analysis.value;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An over-approximation of a set of integers. Keeping the signs apart lets it leave out the numbers
 * near zero.
 *
 * @param parts at most one of each sign, in ascending order
 */
record ValueSet(List<Progression> parts) {
  static final ValueSet EMPTY = new ValueSet(List.of());

  static ValueSet of(BigInteger value) {
    return new ValueSet(List.of(Progression.of(value)));
  }

  private static ValueSet around(Stream<Progression> parts) {
    Map<Integer, Progression> bySign = new TreeMap<>();
    parts.forEach(part -> bySign.merge(part.sign(), part, Progression::hull));
    return new ValueSet(List.copyOf(bySign.values()));
  }

  ValueSet union(ValueSet other) {
    return around(Stream.concat(parts.stream(), other.parts.stream()));
  }

  ValueSet plus(ValueSet other) {
    return around(parts.stream().flatMap(part -> other.parts.stream().flatMap(part::plus)));
  }

  ValueSet times(ValueSet other) {
    return around(parts.stream().flatMap(part -> other.parts.stream().map(part::times)));
  }

  ValueSet widenedFrom(ValueSet earlier) {
    Map<Integer, Progression> bySign = new HashMap<>();
    earlier.parts.forEach(old -> bySign.put(old.sign(), old));
    return around(
        parts.stream().map(part -> part.widenedFrom(bySign.getOrDefault(part.sign(), part))));
  }

  /** The greatest common divisor of the distances between members; zero if there is just one. */
  BigInteger stride() {
    return parts.stream()
        .map(part -> part.step().gcd(part.first().subtract(parts.get(0).first())))
        .reduce(BigInteger.ZERO, BigInteger::gcd);
  }

  /** The greatest distance between two members, if there is one. */
  Optional<BigInteger> width() {
    return Progression.both(high(), low(), BigInteger::subtract);
  }

  Optional<BigInteger> low() {
    return parts.get(0).low();
  }

  Optional<BigInteger> high() {
    return parts.get(parts.size() - 1).high();
  }

  /** The fuel for reading this set. */
  long words() {
    return parts.stream()
        .mapToLong(
            part ->
                Polynomial.words(part.last().orElse(part.first())) + Polynomial.words(part.step()))
        .sum();
  }

  @Override
  public String toString() {
    return parts.stream().map(Progression::toString).collect(Collectors.joining(" or "));
  }
}
