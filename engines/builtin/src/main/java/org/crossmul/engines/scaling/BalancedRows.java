package org.crossmul.engines.scaling;

import java.util.Arrays;
import org.crossmul.api.Matrix;

/**
 * A copy of a matrix with each row doubled as often as possible without passing the largest entry.
 * Rows only grow, so no digit is lost, integers stay integers, and the norm is unchanged.
 */
final class BalancedRows {
  private final Matrix matrix;
  private final double[] norms;
  private final int[] doublings;

  BalancedRows(Matrix original) {
    matrix = original.copy();
    norms = new double[matrix.rows()];
    Arrays.setAll(norms, i -> MaxNorms.largestFinite(matrix.block(i, 0, 1, matrix.cols())));
    double largest = Arrays.stream(norms).max().orElse(0);
    doublings = new int[matrix.rows()];
    double[] cells = matrix.data();
    for (int i = 0; i < doublings.length; i++) {
      doublings[i] = norms[i] == 0 ? 0 : doublingsWithin(norms[i], largest);
      for (int p = i * matrix.cols(); p < (i + 1) * matrix.cols(); p++) {
        cells[p] = Math.scalb(cells[p], doublings[i]);
      }
    }
  }

  Matrix matrix() {
    return matrix;
  }

  int doublings(int row) {
    return doublings[row];
  }

  /** Whether the row has only zeros as finite entries, so that no scale would balance it. */
  boolean isZero(int row) {
    return norms[row] == 0;
  }

  private static int doublingsWithin(double norm, double largest) {
    int doublings = MaxNorms.exponent(largest) - MaxNorms.exponent(norm);
    return Math.scalb(norm, doublings) > largest ? doublings - 1 : doublings;
  }
}
