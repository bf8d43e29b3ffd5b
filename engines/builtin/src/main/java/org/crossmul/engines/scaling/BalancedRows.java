package org.crossmul.engines.scaling;

import java.util.Arrays;
import org.crossmul.api.Matrix;

/**
 * A copy of a matrix with each row doubled as often as it stays within the largest entry of all.
 * Rows only grow, so no digit is lost, integers stay integers, and the norm is unchanged.
 */
final class BalancedRows {
  private final Matrix matrix;
  private final double[] norms;
  private final int[] doublings;

  BalancedRows(Matrix original) {
    matrix = original.copy();
    norms = new double[matrix.rows()];
    Arrays.setAll(norms, this::finiteNorm);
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

  /** Whether the row has no finite entry but zeros, so that no scale would balance it. */
  boolean isZero(int row) {
    return norms[row] == 0;
  }

  private double finiteNorm(int row) {
    double norm = 0;
    for (int j = 0; j < matrix.cols(); j++) {
      double magnitude = Math.abs(matrix.get(row, j));
      if (magnitude > norm && Double.isFinite(magnitude)) {
        norm = magnitude;
      }
    }
    return norm;
  }

  private static int doublingsWithin(double norm, double largest) {
    int doublings = exponent(largest) - exponent(norm);
    return Math.scalb(norm, doublings) > largest ? doublings - 1 : doublings;
  }

  /** ⌊log₂ x⌋, for subnormal x too. */
  private static int exponent(double x) {
    return x < Double.MIN_NORMAL ? Math.getExponent(x * 0x1p54) - 54 : Math.getExponent(x);
  }
}
