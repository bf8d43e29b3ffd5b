package org.crossmul.harness.catalog;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crossmul.api.Matrix;

/** Gaussian elimination with row exchanges, as in LAPACK. It shares no code with the reductions. */
final class RowLu {
  private final int n;
  private final double[][] cells;
  private final int[] order;
  private int exchanges;

  /** Takes the pivot with the greatest weight in its column; of equal ones, the first. */
  RowLu(Matrix a, DoubleUnaryOperator weight) {
    n = a.rows();
    cells = a.toArray();
    order = IntStream.range(0, n).toArray();
    for (int k = 0; k < n; k++) {
      int best = k;
      for (int i = k + 1; i < n; i++) {
        best = weight.applyAsDouble(cells[i][k]) > weight.applyAsDouble(cells[best][k]) ? i : best;
      }
      exchange(k, best);
      for (int i = k + 1; i < n && cells[k][k] != 0; i++) {
        cells[i][k] /= cells[k][k];
        subtract(cells[i], cells[i][k], cells[k], k + 1);
      }
    }
  }

  static RowLu of(Matrix a) {
    return new RowLu(a, Math::abs);
  }

  /** Returns P, L and U. */
  List<Matrix> factors() {
    Matrix p = Matrix.zeros(n, n);
    Matrix l = Matrix.identity(n);
    Matrix u = Matrix.zeros(n, n);
    for (int i = 0; i < n; i++) {
      p.set(order[i], i, 1);
      for (int j = 0; j < n; j++) {
        (j < i ? l : u).set(i, j, cells[i][j]);
      }
    }
    return List.of(p, l, u);
  }

  int exchanges() {
    return exchanges;
  }

  DoubleStream pivots() {
    return IntStream.range(0, n).mapToDouble(i -> cells[i][i]);
  }

  /** Returns the determinant as one double, which can underflow or overflow. */
  double det() {
    return pivots().reduce(exchanges % 2 == 0 ? 1 : -1, (x, y) -> x * y);
  }

  Matrix signAndLog() {
    double sign = pivots().map(Math::signum).reduce(exchanges % 2 == 0 ? 1 : -1, (x, y) -> x * y);
    return Matrix.of(new double[][] {{sign, pivots().map(x -> Math.log(Math.abs(x))).sum()}});
  }

  Matrix solve(Matrix b) {
    if (pivots().anyMatch(x -> x == 0)) {
      throw new IllegalArgumentException("a zero pivot");
    }
    double[][] rows = b.toArray();
    double[][] x = IntStream.of(order).mapToObj(i -> rows[i]).toArray(double[][]::new);
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < i; k++) {
        subtract(x[i], cells[i][k], x[k], 0);
      }
    }
    for (int i = n - 1; i >= 0; i--) {
      for (int k = i + 1; k < n; k++) {
        subtract(x[i], cells[i][k], x[k], 0);
      }
      for (int j = 0; j < x[i].length; j++) {
        x[i][j] /= cells[i][i];
      }
    }
    return Matrix.of(x);
  }

  private void exchange(int i, int j) {
    Collections.swap(Arrays.asList(cells), i, j);
    int row = order[i];
    order[i] = order[j];
    order[j] = row;
    exchanges += i == j ? 0 : 1;
  }

  private static void subtract(double[] row, double factor, double[] other, int from) {
    for (int j = from; j < row.length; j++) {
      row[j] -= factor * other[j];
    }
  }
}
