package org.ddrs.generator.internal.analysis.value;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.ddrs.generator.internal.model.spec.Arithmetic;

/** A product of variables, each with a positive exponent. */
public record Monomial(SortedMap<String, Integer> exponents) implements Comparable<Monomial> {
  static final Monomial ONE = new Monomial(new TreeMap<>());

  static Monomial of(String variable) {
    return new Monomial(new TreeMap<>(Map.of(variable, 1)));
  }

  public int degree() {
    return exponents.values().stream().mapToInt(Integer::intValue).sum();
  }

  int degree(String variable) {
    return exponents.getOrDefault(variable, 0);
  }

  Monomial times(Monomial other) {
    if (other.exponents.isEmpty()) {
      return this;
    }
    SortedMap<String, Integer> product = new TreeMap<>(exponents);
    other.exponents.forEach(
        (variable, exponent) -> product.merge(variable, exponent, Integer::sum));
    return new Monomial(product);
  }

  Arithmetic times(BigInteger coefficient) {
    List<Arithmetic> factors = new ArrayList<>();
    if (exponents.isEmpty() || !coefficient.equals(BigInteger.ONE)) {
      factors.add(new Arithmetic.Literal(coefficient));
    }
    exponents.forEach(
        (variable, exponent) -> {
          Arithmetic name = new Arithmetic.Name(variable);
          factors.add(
              exponent == 1
                  ? name
                  : new Arithmetic.Binary(
                      Arithmetic.Operation.POWER, name, new Arithmetic.Literal(exponent)));
        });
    return factors.stream()
        .reduce((a, b) -> new Arithmetic.Binary(Arithmetic.Operation.MULTIPLY, a, b))
        .orElseThrow();
  }

  /** Divides by one of its variables. */
  Monomial over(String variable) {
    SortedMap<String, Integer> rest = new TreeMap<>(exponents);
    rest.computeIfPresent(variable, (name, exponent) -> exponent == 1 ? null : exponent - 1);
    return new Monomial(rest);
  }

  Monomial without(String variable) {
    SortedMap<String, Integer> rest = new TreeMap<>(exponents);
    rest.remove(variable);
    return new Monomial(rest);
  }

  /** The order in which a sum is written: higher degrees first. */
  @Override
  public int compareTo(Monomial other) {
    return Comparator.comparingInt((Monomial monomial) -> -monomial.degree())
        .thenComparing(Monomial::toString)
        .compare(this, other);
  }

  @Override
  public String toString() {
    StringJoiner product = new StringJoiner(" * ");
    exponents.forEach(
        (variable, exponent) -> product.add(exponent == 1 ? variable : variable + "^" + exponent));
    return product.toString();
  }
}
