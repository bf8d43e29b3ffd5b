package org.crossmul.reductions.recursion;

import java.util.function.Consumer;
import org.crossmul.api.Matrix;

/**
 * One run of the LUP recursion of Bunch and Hopcroft, with the extension to any rank by Ibarra,
 * Moran and Hui: a row that has no pivot moves below the rows that have one.
 *
 * <pre>
 *   [ A11  A12 ]   [ L11   0  ] [ U11  U12 ]      1. [A11 A12] = L11·[U11 U12]·P1
 *   [          ] = [          ]·[          ]·P    2. L21 = A21·U11⁻¹
 *   [ A21  A22 ]   [ L21  L22 ] [  0   U22 ]      3. A22 − L21·U12 = L22·U22·P2
 * </pre>
 *
 * <p>The rows are halved, and U11 has one column for each pivot of the top half. Steps 1 and 3
 * recurse, and each then applies its column exchanges to the other half. U has the unit diagonal.
 */
final class Elimination {

  private final Triangular triangular;
  private final NumberSystem numbers;
  private final Matrix a;
  private final int[] rowOrder;
  private final Swaps swaps;
  private final double[][] lines;
  private final double[] weights;
  private final double[] spareRow;

  Elimination(Triangular triangular, Matrix a) {
    this.triangular = triangular;
    this.numbers = triangular.numbers();
    this.a = a;
    this.rowOrder = Swaps.identity(a.rows());
    this.swaps = new Swaps(a.cols());
    this.lines = new double[Math.min(triangular.baseSize(), a.rows())][a.cols()];
    this.weights = new double[lines.length];
    this.spareRow = new double[a.cols()];
  }

  LupFactors run() {
    int rank = factor(0, a.rows(), 0);
    return new LupFactors(triangular, a, rank, rowOrder, swaps);
  }

  /** Factors {@code height} rows from {@code top}, from column {@code left}. Returns their rank. */
  private int factor(int top, int height, int left) {
    if (left == a.cols()) {
      return 0;
    }
    if (height <= triangular.baseSize()) {
      return factorPanel(top, height, left);
    }
    int half = Halves.split(height, triangular.baseSize());
    int rank1 = factor(top, half, left);
    Matrix pivotRows = a.block(top, 0, rank1, a.cols());
    Matrix bottom = a.block(top + half, 0, height - half, a.cols());
    eliminate(pivotRows, bottom, left);

    int rank2 = factor(top + half, height - half, left + rank1);
    shareRows(
        pivotRows,
        NumberSystem.STEPS_PER_CELL * rank2,
        rows -> swaps.applyToColumns(rows, left + rank1, left + rank1 + rank2));
    for (int i = 0; i < rank2; i++) {
      exchangeRows(top + rank1 + i, top + half + i);
    }
    return rank1 + rank2;
  }

  /** Eliminates the factored rows [U11 U12], which start at column {@code left}, from the rest. */
  private void eliminate(Matrix factored, Matrix rest, int left) {
    int rank = factored.rows();
    int right = left + rank;
    Triangle u11 = Triangle.upper(factored.block(0, left, rank, rank)).unit();
    // L21 = A21·U11⁻¹
    shareRows(
        rest,
        NumberSystem.STEPS_PER_CELL * rank + Triangular.steps(rank),
        rows -> {
          swaps.applyToColumns(rows, left, right);
          triangular.solveRight(Submatrices.columnRange(rows, left, rank), u11);
        });
    // A22 ← A22 − L21·U12
    Matrix l21 = Submatrices.columnRange(rest, left, rank);
    numbers.accumulate(-1, l21, columnsFrom(right, factored), columnsFrom(right, rest));
  }

  private void shareRows(Matrix rows, long steps, Consumer<Matrix> task) {
    numbers.share(
        rows.rows(), steps, (from, to) -> task.accept(Submatrices.rowRange(rows, from, to - from)));
  }

  /** The base case: each row in turn is reduced by the pivot rows before it. */
  private int factorPanel(int top, int height, int left) {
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
      exchangeRows(top + rank, top + i);
      rank++;
    }
    RowBuffers.scatter(lines, panel);
    return rank;
  }

  /** The step of {@link #eliminate} for one row, against the first {@code rank} lines. */
  private void reduce(double[] row, int rank, int width) {
    for (int p = 0; p < rank; p++) {
      weights[p] = row[p];
      numbers.subtractCombination(row, weights, lines, p, p + 1, p + 1, rank);
    }
    numbers.subtractCombination(row, weights, lines, 0, rank, rank, width);
  }

  private void exchangeRows(int i, int k) {
    Swaps.exchangeRows(a, i, k, spareRow);
    Swaps.exchange(rowOrder, i, k);
  }

  private static Matrix columnsFrom(int left, Matrix rows) {
    return rows.block(0, left, rows.rows(), rows.cols() - left);
  }
}
