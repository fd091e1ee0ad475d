package org.ddrs.generator.internal.proof.smt;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.analysis.value.Monomial;
import org.ddrs.generator.internal.analysis.value.Polynomial;

/** A value for each monomial. That of a product need not be the product of its factors' values. */
public final class Model {
  private final Map<Monomial, BigInteger> values;
  private final Map<Proposition, Boolean> truths = new HashMap<>();

  Model(Map<Monomial, BigInteger> values) {
    this.values = values;
  }

  public BigInteger of(Polynomial polynomial) {
    BigInteger sum = BigInteger.ZERO;
    for (Map.Entry<Monomial, BigInteger> term : polynomial.terms().entrySet()) {
      BigInteger value = values.get(term.getKey());
      sum = sum.add(term.getValue().multiply(value == null ? product(term.getKey()) : value));
    }
    return sum;
  }

  /** An unknown that the solver has not seen is zero. */
  private BigInteger product(Monomial monomial) {
    BigInteger product = BigInteger.ONE;
    for (Map.Entry<String, Integer> power : monomial.exponents().entrySet()) {
      BigInteger base =
          monomial.degree() == 1 ? BigInteger.ZERO : of(Polynomial.variable(power.getKey()));
      product = product.multiply(base.pow(power.getValue()));
    }
    return product;
  }

  /** The products whose values are wrong. */
  List<Monomial> falseProducts() {
    return values.keySet().stream()
        .filter(each -> each.degree() > 1 && !product(each).equals(values.get(each)))
        .toList();
  }

  public boolean satisfies(Proposition proposition) {
    Boolean truth = truths.get(proposition);
    if (truth == null) {
      truth =
          proposition.isNegated()
              != proposition
                  .atom()
                  .map(atom -> atom.holdsAt(of(atom.polynomial())))
                  .orElseGet(() -> proposition.parts().stream().allMatch(this::satisfies));
      truths.put(proposition, truth);
    }
    return truth;
  }
}
