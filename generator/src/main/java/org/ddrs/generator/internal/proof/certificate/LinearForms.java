package org.ddrs.generator.internal.proof.certificate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Compares the values of two terms, coefficient by coefficient. Negative constants make a value
 * nonlinear, so the left side is bounded from below, and the right side from above.
 */
record LinearForms<N extends Comparable<N>>(Interpretation order, Semiring<N> ring, Fuel fuel)
    implements Comparison {
  @Override
  public boolean holds(Term first, Term second, boolean strictly) {
    int width = 1 + Math.max(first.variableBound(), second.variableBound()) * order.dimension();
    List<List<N>> left = value(first, width, false);
    List<List<N>> right = value(second, width, true);
    for (int row = 0; row < left.size(); row++) {
      for (int column = 0; column < width; column++) {
        if (left.get(row).get(column).compareTo(right.get(row).get(column)) < 0) {
          return false;
        }
      }
    }
    return !strictly || ring.isStrict().test(left.get(0), right.get(0));
  }

  /**
   * A row for each component: the constant, then a coefficient for each component of a variable.
   */
  private List<List<N>> value(Term term, int width, boolean fromAbove) {
    return term.match(
        variable -> unit(variable, width), rooted -> compose(rooted, width, fromAbove));
  }

  private List<List<N>> unit(Term.Variable variable, int width) {
    List<List<N>> value = new ArrayList<>();
    for (int row = 0; row < order.dimension(); row++) {
      value.add(new ArrayList<>(Collections.nCopies(width, ring.zero())));
      value.get(row).set(1 + variable.number() * order.dimension() + row, ring.one());
    }
    return value;
  }

  private List<List<N>> compose(Term.Rooted rooted, int width, boolean fromAbove) {
    List<List<N>> value = new ArrayList<>();
    List<List<Integer>> function = order.rows(rooted.symbol());
    List<List<N>> inputs = new ArrayList<>();
    rooted.operands().forEach(argument -> inputs.addAll(value(argument, width, fromAbove)));
    for (List<Integer> coefficients : function) {
      fuel.spend(10 + 2L * width * coefficients.size());
      List<N> row = new ArrayList<>(Collections.nCopies(width, ring.zero()));
      row.set(0, ring.entry().apply(coefficients.get(0)));
      for (int input = 0; input < inputs.size(); input++) {
        N coefficient = ring.entry().apply(coefficients.get(1 + input));
        for (int column = 0; column < width; column++) {
          N product = ring.times().apply(coefficient, inputs.get(input).get(column));
          row.set(column, ring.plus().apply(row.get(column), product));
        }
      }
      if (fromAbove || rooted.variableBound() == 0) {
        row.set(0, ring.clamp().apply(row.get(0)));
      }
      value.add(row);
    }
    return value;
  }
}
