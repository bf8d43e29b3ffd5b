package org.crossmul.harness.oracle;

import java.util.Arrays;
import java.util.Collections;
import org.crossmul.api.Matrix;

/**
 * What Gauss–Jordan elimination with row exchanges finds out about a square matrix.
 *
 * @param sign of the determinant
 * @param logarithm of the determinant's magnitude
 * @param condition ‖A‖·‖A⁻¹‖ in the 1-norm; infinite after a zero pivot
 */
public record GaussJordan(int sign, double logarithm, double condition) {
  public static GaussJordan of(Matrix a) {
    double[][] rows = a.toArray();
    int sign = 1;
    double logarithm = 0;
    for (int k = 0; k < rows.length; k++) {
      int best = k;
      for (int i = k + 1; i < rows.length; i++) {
        best = Math.abs(rows[i][k]) > Math.abs(rows[best][k]) ? i : best;
      }
      double pivot = rows[best][k];
      if (pivot == 0) {
        return new GaussJordan(0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      }
      Collections.swap(Arrays.asList(rows), k, best);
      sign *= (pivot < 0 ? -1 : 1) * (best == k ? 1 : -1);
      logarithm += Math.log(Math.abs(pivot));
      eliminate(rows, k);
    }
    // The rows now hold A⁻¹ with its columns in another order, which keeps its norm.
    return new GaussJordan(
        sign, logarithm, MatrixEquation.norm(a) * MatrixEquation.norm(Matrix.of(rows)));
  }

  /** Clears column k, and stores a column of the inverse in its place. */
  private static void eliminate(double[][] rows, int k) {
    double[] pivotRow = rows[k];
    double pivot = pivotRow[k];
    pivotRow[k] = 1;
    Arrays.setAll(pivotRow, j -> pivotRow[j] / pivot);
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      double factor = row[k];
      if (i != k && factor != 0) {
        row[k] = 0;
        for (int j = 0; j < row.length; j++) {
          row[j] -= factor * pivotRow[j];
        }
      }
    }
  }
}
