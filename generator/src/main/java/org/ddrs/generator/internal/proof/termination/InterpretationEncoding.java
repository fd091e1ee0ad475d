package org.ddrs.generator.internal.proof.termination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.certificate.Interpretation;
import org.ddrs.generator.internal.proof.sat.Cnf;
import org.ddrs.generator.internal.proof.sat.Unary;
import org.ddrs.generator.internal.proof.sat.Unary.Bound;
import org.ddrs.generator.internal.proof.sat.Unary.Num;

/**
 * An unknown {@link Interpretation}, after Fuhs and others, "SAT solving for termination analysis
 * with polynomial interpretations", 2007. Functions and values have the layout that {@link
 * Interpretation} describes.
 */
final class InterpretationEncoding implements Encoding {
  private record Side(Term term, Bound bound) {}

  private final Cnf cnf;
  private final Shape shape;
  private final boolean isMonotone;
  private final Unary numbers;
  private final Num zero;
  private final Num one;
  private final Map<FunctionSymbol, Num[][]> functions = new LinkedHashMap<>();
  private final Map<Side, Num[][]> values = new HashMap<>();

  InterpretationEncoding(Cnf cnf, Shape shape, boolean isMonotone) {
    this.cnf = cnf;
    this.shape = shape;
    this.isMonotone = isMonotone;
    this.numbers = new Unary(cnf, shape.floor(), shape.ceiling());
    this.zero = numbers.constant(shape.isArctic() ? Interpretation.MINUS_INFINITY : 0);
    this.one = numbers.constant(shape.isArctic() ? 0 : 1);
  }

  @Override
  public int holds(Term first, Term second, boolean strictly) {
    Num[][] left = value(first, Bound.LOWER);
    Num[][] right = value(second, Bound.UPPER);
    Cnf.Gate gate = cnf.gate();
    for (int row = 0; row < left.length; row++) {
      for (int column = 0; column < Math.max(left[row].length, right[row].length); column++) {
        boolean isStrict = strictly && row == 0 && (column == 0 || shape.isArctic());
        numbers.exceeds(
            entry(left[row], column), entry(right[row], column), isStrict ? 1 : 0, gate);
      }
    }
    return gate.literal();
  }

  @Override
  public int regards(FunctionSymbol symbol, int argument) {
    Cnf.Gate isZero = cnf.gate();
    for (Num[] row : function(symbol)) {
      for (int i = 0; i < shape.dimension(); i++) {
        Num coefficient = row[1 + argument * shape.dimension() + i];
        isZero.and(-numbers.atLeast(coefficient, shape.isArctic() ? shape.floor() : 1));
      }
    }
    return -isZero.literal();
  }

  @Override
  public Interpretation order() {
    Map<String, List<List<Integer>>> found = new LinkedHashMap<>();
    functions.forEach(
        (symbol, rows) -> found.put(symbol.id(), Stream.of(rows).map(this::entries).toList()));
    return new Interpretation(shape.isArctic(), shape.dimension(), found);
  }

  private List<Integer> entries(Num[] row) {
    return Stream.of(row).map(n -> numbers.value(n).orElse(Interpretation.MINUS_INFINITY)).toList();
  }

  private Num[][] function(FunctionSymbol symbol) {
    return functions.computeIfAbsent(symbol, this::unknownFunction);
  }

  private Num[][] unknownFunction(FunctionSymbol symbol) {
    int dimension = shape.dimension();
    Num[][] rows = new Num[symbol.isMarked() ? 1 : dimension][1 + symbol.arity() * dimension];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < rows[row].length; column++) {
        Range range = column == 0 ? shape.constants() : shape.coefficients();
        boolean isPositive = isMonotone && row == 0 && column > 0 && (column - 1) % dimension == 0;
        rows[row][column] =
            numbers.unknown(isPositive ? 1 : range.low(), range.high(), !shape.isArctic());
      }
    }
    if (shape.isArctic()) {
      cnf.require(
          IntStream.range(0, rows[0].length)
              .filter(column -> column == 0 || (column - 1) % dimension == 0)
              .map(column -> numbers.atLeast(rows[0][column], 0))
              .toArray());
    }
    return rows;
  }

  private Num[][] value(Term term, Bound bound) {
    Side side = new Side(term, bound);
    Num[][] value = values.get(side);
    if (value == null) {
      value = term.match(this::variable, rooted -> compose(rooted, bound));
      values.put(side, value);
    }
    return value;
  }

  private Num[][] variable(Term.Variable variable) {
    int dimension = shape.dimension();
    Num[][] value = new Num[dimension][1 + variable.variableBound() * dimension];
    for (int row = 0; row < dimension; row++) {
      Arrays.fill(value[row], zero);
      value[row][1 + variable.number() * dimension + row] = one;
    }
    return value;
  }

  private Num[][] compose(Term.Rooted rooted, Bound bound) {
    List<Num[]> inputs = new ArrayList<>();
    rooted.operands().forEach(argument -> Collections.addAll(inputs, value(argument, bound)));
    Num[][] function = function(rooted.symbol());
    Num[][] value = new Num[function.length][1 + rooted.variableBound() * shape.dimension()];
    for (int row = 0; row < value.length; row++) {
      cnf.fuel().spend(10L + (long) value[row].length * inputs.size());
      for (int column = 0; column < value[row].length; column++) {
        Num sum = column == 0 ? function[row][0] : zero;
        for (int i = 0; i < inputs.size(); i++) {
          sum = addProduct(sum, function[row][1 + i], entry(inputs.get(i), column), bound);
        }
        boolean isClamped =
            column == 0
                && !shape.isArctic()
                && (bound == Bound.UPPER || rooted.variableBound() == 0);
        value[row][column] = isClamped && shape.floor() < 0 ? numbers.max(zero, sum, bound) : sum;
      }
    }
    return value;
  }

  private Num addProduct(Num sum, Num coefficient, Num input, Bound bound) {
    return shape.isArctic()
        ? numbers.max(sum, numbers.plus(coefficient, input, bound), bound)
        : numbers.plus(sum, numbers.times(coefficient, input, bound), bound);
  }

  /** A row has no columns for variables above the highest one of its term; those count as zero. */
  private Num entry(Num[] row, int column) {
    return column < row.length ? row[column] : zero;
  }
}
