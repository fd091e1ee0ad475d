package org.ddrs.generator.internal.proof.certificate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.model.source.Fuel;

/**
 * Finds the multipliers of Farkas' lemma by the simplex method, with pivots that stay in the
 * integers, and Bland's rule against cycling ("New finite pivoting rules for the simplex method",
 * 1977). Nothing rests on it: {@link Inequalities} checks what it finds.
 */
final class Simplex {
  /** Row 0 is the constant of the sum, which must fall. Any other is a variable of the basis. */
  private final long[][] table;

  /** The variable of each row and column. The multipliers come first, and then the slacks. */
  private final int[] rows;

  private final int[] columns;
  private long denominator = 1;

  private Simplex(List<SizeForm> forms) {
    int height = 1;
    for (SizeForm form : forms) {
      height = Math.max(height, form.width());
    }
    table = new long[height][forms.size()];
    rows = new int[height];
    columns = new int[forms.size()];
    Arrays.setAll(rows, row -> forms.size() + row);
    Arrays.setAll(columns, column -> column);
    for (int column = 0; column < columns.length; column++) {
      for (int row = 0; row < height; row++) {
        table[row][column] = forms.get(column).entry(row);
      }
    }
  }

  /** Factors under which the sum of the forms has a negative constant and no positive entry. */
  static Optional<long[]> multipliers(List<SizeForm> forms, Fuel fuel) {
    return new Simplex(forms).solve(fuel);
  }

  private Optional<long[]> solve(Fuel fuel) {
    while (true) {
      fuel.spend(5 + (long) rows.length * columns.length / 4);
      int column = entering();
      if (column < 0) {
        return Optional.empty();
      }
      int row = leaving(column);
      if (row < 0) {
        return Optional.of(ray(column));
      }
      pivot(row, column);
    }
  }

  private int entering() {
    int best = -1;
    for (int column = 0; column < columns.length; column++) {
      if (table[0][column] < 0 && (best < 0 || columns[column] < columns[best])) {
        best = column;
      }
    }
    return best;
  }

  /** The system is homogeneous, so every ratio is 0. */
  private int leaving(int column) {
    int best = -1;
    for (int row = 1; row < rows.length; row++) {
      if (table[row][column] > 0 && (best < 0 || rows[row] < rows[best])) {
        best = row;
      }
    }
    return best;
  }

  private void pivot(int row, int column) {
    long pivot = table[row][column];
    for (int i = 0; i < rows.length; i++) {
      if (i != row) {
        long factor = table[i][column];
        for (int j = 0; j < columns.length; j++) {
          long scaled = Math.multiplyExact(table[i][j], pivot);
          table[i][j] =
              Math.subtractExact(scaled, Math.multiplyExact(factor, table[row][j])) / denominator;
        }
        table[i][column] = -factor;
      }
    }
    table[row][column] = denominator;
    denominator = pivot;
    int variable = rows[row];
    rows[row] = columns[column];
    columns[column] = variable;
  }

  private long[] ray(int column) {
    long[] values = new long[columns.length + rows.length];
    values[columns[column]] = denominator;
    for (int row = 1; row < rows.length; row++) {
      values[rows[row]] = -table[row][column];
    }
    return Arrays.copyOf(values, columns.length);
  }
}
