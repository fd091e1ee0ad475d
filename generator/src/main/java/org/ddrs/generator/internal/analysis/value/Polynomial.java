package org.ddrs.generator.internal.analysis.value;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.jspecify.annotations.Nullable;

/** A polynomial over the integers. Fuel bounds its length, its degree and its coefficients. */
public final class Polynomial {
  /** No coefficient is zero. The order steers the solver, so it must not depend on the JDK. */
  private final Map<Monomial, BigInteger> terms;

  private Polynomial(Map<Monomial, BigInteger> terms) {
    terms.values().removeIf(coefficient -> coefficient.signum() == 0);
    this.terms = terms;
  }

  public static Polynomial of(Monomial monomial, BigInteger coefficient) {
    return new Polynomial(new LinkedHashMap<>(Map.of(monomial, coefficient)));
  }

  public static Polynomial constant(BigInteger value) {
    return of(Monomial.ONE, value);
  }

  public static Polynomial variable(String name) {
    return of(Monomial.of(name), BigInteger.ONE);
  }

  /** The fuel for reading a number. */
  static long words(BigInteger number) {
    return 1L + number.bitLength() / 512;
  }

  public Map<Monomial, BigInteger> terms() {
    return Collections.unmodifiableMap(terms);
  }

  public boolean isConstant() {
    return terms.isEmpty() || (terms.size() == 1 && terms.containsKey(Monomial.ONE));
  }

  public boolean isLinear() {
    return terms.keySet().stream().allMatch(monomial -> monomial.degree() <= 1);
  }

  /** In the order of their names. */
  public SortedSet<String> variables() {
    SortedSet<String> names = new TreeSet<>();
    terms.keySet().forEach(monomial -> names.addAll(monomial.exponents().keySet()));
    return names;
  }

  /** The terms that have a variable, each divided by it. */
  public Polynomial cofactor(String variable) {
    Map<Monomial, BigInteger> part = new LinkedHashMap<>();
    terms.forEach(
        (monomial, coefficient) -> {
          if (monomial.degree(variable) > 0) {
            part.put(monomial.over(variable), coefficient);
          }
        });
    return new Polynomial(part);
  }

  /** The greatest common divisor of the coefficients. */
  public BigInteger content() {
    return terms.values().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
  }

  /** Takes a divisor of every coefficient. */
  public Polynomial over(BigInteger divisor) {
    Map<Monomial, BigInteger> part = new LinkedHashMap<>(terms);
    part.replaceAll((monomial, coefficient) -> coefficient.divide(divisor));
    return new Polynomial(part);
  }

  public boolean isZero() {
    return terms.isEmpty();
  }

  /** The value where every variable is zero. */
  public BigInteger constantTerm() {
    return terms.getOrDefault(Monomial.ONE, BigInteger.ZERO);
  }

  public int degree(String variable) {
    return terms.keySet().stream().mapToInt(monomial -> monomial.degree(variable)).max().orElse(0);
  }

  public Polynomial plus(Polynomial other, Fuel fuel) {
    fuel.spend(1L + terms.size() + other.terms.size());
    Map<Monomial, BigInteger> sum = new LinkedHashMap<>(terms);
    other.terms.forEach(
        (monomial, coefficient) -> sum.merge(monomial, coefficient, BigInteger::add));
    return new Polynomial(sum);
  }

  public Polynomial minus(Polynomial other, Fuel fuel) {
    return plus(other.times(constant(BigInteger.valueOf(-1)), fuel), fuel);
  }

  public Polynomial times(Polynomial other, Fuel fuel) {
    Map<Monomial, BigInteger> product = new LinkedHashMap<>();
    terms.forEach(
        (left, a) ->
            other.terms.forEach(
                (right, b) -> {
                  fuel.spend(words(a) * words(b) + left.degree() + right.degree());
                  product.merge(left.times(right), a.multiply(b), BigInteger::add);
                }));
    return new Polynomial(product);
  }

  public Polynomial power(BigInteger exponent, Fuel fuel) {
    Polynomial power = constant(BigInteger.ONE);
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      power = power.times(power, fuel);
      power = exponent.testBit(bit) ? power.times(this, fuel) : power;
    }
    return power;
  }

  public Polynomial substitute(String variable, Polynomial value, Fuel fuel) {
    Map<Monomial, BigInteger> sum = new LinkedHashMap<>();
    terms.forEach(
        (monomial, coefficient) ->
            of(monomial.without(variable), coefficient)
                .times(value.power(BigInteger.valueOf(monomial.degree(variable)), fuel), fuel)
                .terms
                .forEach((part, factor) -> sum.merge(part, factor, BigInteger::add)));
    return new Polynomial(sum);
  }

  /** Solves {@code this = 0} for a variable that occurs only once, with coefficient 1 or -1. */
  public Optional<Polynomial> solve(String variable, Fuel fuel) {
    BigInteger coefficient = terms.getOrDefault(Monomial.of(variable), BigInteger.ZERO);
    return Optional.of(variable(variable).minus(times(constant(coefficient), fuel), fuel))
        .filter(solution -> solution.degree(variable) == 0);
  }

  /** A sum of products. */
  public Arithmetic toArithmetic() {
    return new TreeMap<>(terms)
        .entrySet().stream()
            .map(term -> term.getKey().times(term.getValue()))
            .reduce((a, b) -> new Arithmetic.Binary(Arithmetic.Operation.ADD, a, b))
            .orElse(new Arithmetic.Literal(0));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial that && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }

  /** In the notation of a {@code means} clause. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (var term : new TreeMap<>(terms).entrySet()) {
      boolean negative = term.getValue().signum() < 0;
      BigInteger factor = term.getValue().abs();
      text.append(text.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
      if (term.getKey().equals(Monomial.ONE)) {
        text.append(factor);
      } else {
        text.append(factor.equals(BigInteger.ONE) ? "" : factor + " * ").append(term.getKey());
      }
    }
    return text.isEmpty() ? "0" : text.toString();
  }
}
