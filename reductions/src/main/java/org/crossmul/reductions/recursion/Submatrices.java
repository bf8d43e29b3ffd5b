package org.crossmul.reductions.recursion;

import org.crossmul.api.Matrix;

/** Takes rows and columns out of a matrix. */
public final class Submatrices {
  private Submatrices() {}

  /** Returns a copy of the given rows. */
  public static Matrix rows(Matrix a, int[] rows) {
    Matrix chosen = Matrix.zeros(rows.length, a.cols());
    for (int i = 0; i < rows.length; i++) {
      rowRange(chosen, i, 1).copyFrom(rowRange(a, rows[i], 1));
    }
    return chosen;
  }

  /** Returns a copy of the given columns. */
  public static Matrix columns(Matrix a, int[] columns) {
    return rows(a.transpose(), columns).transpose();
  }

  /** Returns a view of {@code count} rows from {@code first}. */
  public static Matrix rowRange(Matrix a, int first, int count) {
    return a.block(first, 0, count, a.cols());
  }

  /** Returns a view of {@code count} columns from {@code first}. */
  public static Matrix columnRange(Matrix a, int first, int count) {
    return a.block(0, first, a.rows(), count);
  }
}
