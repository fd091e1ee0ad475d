package org.ddrs.generator.internal.proof.certificate;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;

/**
 * Gives each symbol a linear function on vectors. With dimension 1, that is a linear polynomial.
 *
 * <p>Over the naturals this follows Endrullis, Waldmann and Zantema, "Matrix interpretations for
 * proving termination of term rewriting", 2008. A constant may be negative, and a negative result
 * is then 0 (Hirokawa and Middeldorp, "Tyrolean Termination Tool: techniques and features", 2007).
 *
 * <p>Over the arctic integers, sum is maximum and product is sum (Koprowski and Waldmann, "Max/plus
 * tree automata for termination of term rewriting", 2009). The first component of every value must
 * be a natural number.
 *
 * @param functions for each symbol, a row for each component of its value, and only one if it is
 *     marked: the constant, and then a coefficient for each component of each argument
 */
public record Interpretation(
    boolean isArctic, int dimension, Map<String, List<List<Integer>>> functions) implements Order {
  /** The arctic zero. */
  public static final int MINUS_INFINITY = Integer.MIN_VALUE;

  @Override
  public boolean regards(FunctionSymbol symbol, int argument) {
    int zero = isArctic ? MINUS_INFINITY : 0;
    int first = 1 + argument * dimension;
    return rows(symbol).stream()
        .anyMatch(row -> row.subList(first, first + dimension).stream().anyMatch(c -> c != zero));
  }

  @Override
  public Comparison comparison(Fuel fuel) {
    return isArctic
        ? new LinearForms<>(this, Semiring.ARCTIC, fuel)
        : new LinearForms<>(this, Semiring.NATURAL, fuel);
  }

  /** Whether the first component of every value grows with that of each argument. */
  boolean isMonotone() {
    return !isArctic
        && dimension > 0
        && functions.values().stream()
            .allMatch(
                rows ->
                    rows.stream().flatMap(List::stream).allMatch(entry -> entry >= 0)
                        && firsts(Rejected.item(rows, 0)).allMatch(entry -> entry >= 1));
  }

  /**
   * The function of a symbol. It is rejected if its shape is wrong, or a result may leave the
   * domain.
   */
  public List<List<Integer>> rows(FunctionSymbol symbol) {
    List<List<Integer>> rows = Rejected.entry(functions, symbol);
    Rejected.unless(
        dimension > 0
            && rows.size() == (symbol.isMarked() ? 1 : dimension)
            && rows.stream().allMatch(row -> row.size() == 1 + (long) symbol.arity() * dimension),
        "a function has the wrong shape");
    Rejected.unless(
        isArctic
            ? rows.get(0).get(0) >= 0 || firsts(rows.get(0)).anyMatch(entry -> entry >= 0)
            : rows.stream().allMatch(row -> row.stream().skip(1).allMatch(entry -> entry >= 0)),
        "a function leaves the domain");
    return rows;
  }

  /** The coefficients of the first component of each argument. */
  private IntStream firsts(List<Integer> row) {
    return IntStream.iterate(1, i -> i < row.size(), i -> i + dimension).map(row::get);
  }

  @Override
  public void forEachPart(
      Consumer<Interpretation> interpretation,
      Consumer<PathOrder> pathOrder,
      Consumer<Polynomials> polynomials) {
    interpretation.accept(this);
  }
}
