package org.ddrs.generator.internal.proof.certificate;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Gives each symbol a polynomial over the naturals, in which the two operands of a binary symbol
 * may be multiplied (Ben Cherifa and Lescanne, "Termination of rewriting systems by polynomial
 * interpretations and its implementation", 1987). Terms are compared coefficient by coefficient.
 *
 * @param functions for each symbol: the constant, a coefficient for each operand, and that of their
 *     product if there are two
 */
public record Polynomials(Map<String, List<Integer>> functions) implements Order {
  /** A product of variables, by their numbers in ascending order. */
  private static final List<Integer> ONE = List.of();

  @Override
  public boolean regards(FunctionSymbol symbol, int argument) {
    List<Integer> function = function(symbol);
    return function.get(1 + argument) != 0 || (symbol.arity() == 2 && function.get(3) != 0);
  }

  @Override
  public Comparison comparison(Fuel fuel) {
    return (left, right, strictly) -> {
      Map<List<Integer>, BigInteger> difference = value(left, fuel);
      add(difference, value(right, fuel), -1, fuel);
      add(difference, Map.of(ONE, BigInteger.ONE), strictly ? -1 : 0, fuel);
      return difference.values().stream().allMatch(each -> each.signum() >= 0);
    };
  }

  /**
   * The coefficients of a symbol. They are rejected if their number is wrong, or one is negative.
   */
  public List<Integer> function(FunctionSymbol symbol) {
    List<Integer> function = Rejected.entry(functions, symbol);
    Rejected.unless(
        function.size() == 1 + symbol.arity() + (symbol.arity() == 2 ? 1 : 0),
        "a function has the wrong shape");
    Rejected.unless(function.stream().allMatch(each -> each >= 0), "a function leaves the domain");
    return function;
  }

  private Map<List<Integer>, BigInteger> value(Term term, Fuel fuel) {
    fuel.spend(3);
    return term.match(
        variable -> new HashMap<>(Map.of(List.of(variable.number()), BigInteger.ONE)),
        rooted -> compose(rooted, fuel));
  }

  private Map<List<Integer>, BigInteger> compose(Term.Rooted term, Fuel fuel) {
    List<Integer> function = function(term.symbol());
    List<Map<List<Integer>, BigInteger>> operands =
        term.operands().stream().map(each -> value(each, fuel)).toList();
    Map<List<Integer>, BigInteger> sum =
        new HashMap<>(Map.of(ONE, BigInteger.valueOf(function.get(0))));
    for (int i = 0; i < operands.size(); i++) {
      add(sum, operands.get(i), function.get(1 + i), fuel);
    }
    if (operands.size() == 2 && function.get(3) != 0) {
      add(sum, product(operands.get(0), operands.get(1), fuel), function.get(3), fuel);
    }
    return sum;
  }

  private static Map<List<Integer>, BigInteger> product(
      Map<List<Integer>, BigInteger> left, Map<List<Integer>, BigInteger> right, Fuel fuel) {
    Map<List<Integer>, BigInteger> product = new HashMap<>();
    left.forEach(
        (one, a) ->
            right.forEach(
                (other, b) -> {
                  fuel.spend(
                      3L + one.size() + other.size() + (a.bitLength() + b.bitLength()) / Long.SIZE);
                  product.merge(
                      Stream.concat(one.stream(), other.stream()).sorted().toList(),
                      a.multiply(b),
                      BigInteger::add);
                }));
    return product;
  }

  private static void add(
      Map<List<Integer>, BigInteger> sum,
      Map<List<Integer>, BigInteger> more,
      int factor,
      Fuel fuel) {
    fuel.spend(more.size());
    if (factor != 0) {
      more.forEach(
          (monomial, each) ->
              sum.merge(monomial, each.multiply(BigInteger.valueOf(factor)), BigInteger::add));
    }
  }

  @Override
  public void forEachPart(
      Consumer<Interpretation> interpretation,
      Consumer<PathOrder> pathOrder,
      Consumer<Polynomials> polynomials) {
    polynomials.accept(this);
  }
}
