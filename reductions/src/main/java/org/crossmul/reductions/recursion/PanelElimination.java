package org.crossmul.reductions.recursion;

import org.crossmul.api.Matrix;

/**
 * The base case of {@link Elimination}: each row in turn is reduced by the pivot rows before it.
 * For one thread at a time.
 */
final class PanelElimination {
  private final NumberSystem numbers;
  private final Matrix a;
  private final RowOrder rowOrder;
  private final Swaps swaps;
  private final double[][] lines;
  private final double[] weights;

  PanelElimination(Triangular triangular, Matrix a, RowOrder rowOrder, Swaps swaps) {
    this.numbers = triangular.numbers();
    this.a = a;
    this.rowOrder = rowOrder;
    this.swaps = swaps;
    this.lines = new double[Math.min(triangular.baseSize(), a.rows())][a.cols()];
    this.weights = new double[lines.length];
  }

  /** Factors {@code height} rows from {@code top}, from column {@code left}. Returns their rank. */
  int factor(int top, int height, int left) {
    Matrix panel = a.block(top, left, height, a.cols() - left);
    RowBuffers.gather(panel, lines);
    int rank = 0;
    for (int i = 0; i < height; i++) {
      double[] row = lines[i];
      reduce(row, rank, panel.cols());
      int pivot = numbers.pivot(row, rank, panel.cols());
      if (pivot < 0) {
        continue;
      }
      swaps.set(left + rank, left + pivot);
      for (int k = 0; k < height; k++) {
        Swaps.exchange(lines[k], rank, pivot);
      }
      numbers.divide(row, row[rank], rank + 1, panel.cols());
      lines[i] = lines[rank];
      lines[rank] = row;
      rowOrder.raise(top + i, 1, top + rank);
      rank++;
    }
    RowBuffers.scatter(lines, panel);
    return rank;
  }

  /** Eliminates the first {@code rank} lines from one row. */
  private void reduce(double[] row, int rank, int width) {
    for (int p = 0; p < rank; p++) {
      weights[p] = row[p];
      numbers.subtractCombination(row, weights, lines, p, p + 1, p + 1, rank);
    }
    numbers.subtractCombination(row, weights, lines, 0, rank, rank, width);
  }
}
