package org.crossmul.reductions.recursion;

import org.crossmul.api.Matrix;

/**
 * Substitution with an 8×8 triangle of doubles, one column of B at a time, all in registers. It
 * needs no copy of B, whose columns are short contiguous runs when a triangle is solved with from
 * the right.
 */
final class RegisterSubstitution {
  static final int SIZE = 8;

  /** From here on, reciprocals save time. Fewer columns keep division, which rounds only once. */
  private static final int MANY_COLUMNS = 32;

  private static final int SAFE_EXPONENT = 100;

  private RegisterSubstitution() {}

  /** B ← T⁻¹·B. */
  static void solve(Triangle t, Matrix b) {
    // In the order of substitution, every triangle is a lower one.
    int first = t.isUpper() ? SIZE - 1 : 0;
    int direction = t.isUpper() ? -1 : 1;
    Matrix cells = t.cells();
    int corner = cells.offset() + first * (cells.rowStride() + cells.colStride());
    double[] lower = new double[SIZE * SIZE];
    for (int i = 0; i < SIZE; i++) {
      for (int j = 0; j <= i; j++) {
        int at = corner + direction * (i * cells.rowStride() + j * cells.colStride());
        lower[i * SIZE + j] = i == j && t.isUnit() ? 1 : cells.data()[at];
      }
    }
    int start = b.offset() + first * b.rowStride();
    if (b.rowStride() == 1
        && (t.isUnit() || (b.cols() >= MANY_COLUMNS && factorOutDiagonal(lower)))) {
      solveMultiplying(lower, b, t.isUpper());
      return;
    }
    for (int j = 0; j < b.cols(); j++) {
      solveDividing(lower, b.data(), start + j * b.colStride(), direction * b.rowStride());
    }
  }

  /**
   * With T = L·D and a unit L, stores L below the diagonal and D⁻¹ on it. Returns false, and
   * changes nothing, if that could leave the range of a double.
   */
  private static boolean factorOutDiagonal(double[] t) {
    for (double entry : t) {
      if (entry != 0 && Math.abs(Math.getExponent(entry)) > SAFE_EXPONENT) {
        return false;
      }
    }
    for (int j = 0; j < SIZE; j++) {
      t[j * SIZE + j] = 1 / t[j * SIZE + j];
      for (int i = j + 1; i < SIZE; i++) {
        t[i * SIZE + j] *= t[j * SIZE + j];
      }
    }
    return true;
  }

  /**
   * B ← D⁻¹·L⁻¹·B, from what {@link #factorOutDiagonal} stores. The columns of B are contiguous, so
   * that each takes two checks of its bounds and not eight.
   */
  private static void solveMultiplying(double[] t, Matrix b, boolean upwards) {
    double[] x = b.data();
    int pitch = b.colStride();
    for (int j = 0, cols = b.cols(), at = b.offset(); j < cols; j++, at += pitch) {
      double x0, x1, x2, x3, x4, x5, x6, x7;
      if (upwards) {
        x0 = x[at + 7];
        x1 = x[at + 6];
        x2 = x[at + 5];
        x3 = x[at + 4];
        x4 = x[at + 3];
        x5 = x[at + 2];
        x6 = x[at + 1];
        x7 = x[at];
      } else {
        x0 = x[at];
        x1 = x[at + 1];
        x2 = x[at + 2];
        x3 = x[at + 3];
        x4 = x[at + 4];
        x5 = x[at + 5];
        x6 = x[at + 6];
        x7 = x[at + 7];
      }
      x1 = x1 - t[8] * x0;
      x2 = x2 - t[16] * x0 - t[17] * x1;
      x3 = x3 - t[24] * x0 - t[25] * x1 - t[26] * x2;
      x4 = x4 - t[32] * x0 - t[33] * x1 - t[34] * x2 - t[35] * x3;
      x5 = x5 - t[40] * x0 - t[41] * x1 - t[42] * x2 - t[43] * x3 - t[44] * x4;
      x6 = x6 - t[48] * x0 - t[49] * x1 - t[50] * x2 - t[51] * x3 - t[52] * x4 - t[53] * x5;
      x7 =
          x7
              - t[56] * x0
              - t[57] * x1
              - t[58] * x2
              - t[59] * x3
              - t[60] * x4
              - t[61] * x5
              - t[62] * x6;
      if (upwards) {
        x[at + 7] = x0 * t[0];
        x[at + 6] = x1 * t[9];
        x[at + 5] = x2 * t[18];
        x[at + 4] = x3 * t[27];
        x[at + 3] = x4 * t[36];
        x[at + 2] = x5 * t[45];
        x[at + 1] = x6 * t[54];
        x[at] = x7 * t[63];
      } else {
        x[at] = x0 * t[0];
        x[at + 1] = x1 * t[9];
        x[at + 2] = x2 * t[18];
        x[at + 3] = x3 * t[27];
        x[at + 4] = x4 * t[36];
        x[at + 5] = x5 * t[45];
        x[at + 6] = x6 * t[54];
        x[at + 7] = x7 * t[63];
      }
    }
  }

  private static void solveDividing(double[] t, double[] x, int at, int step) {
    double x0 = x[at] / t[0];
    double x1 = (x[at + step] - t[8] * x0) / t[9];
    double x2 = (x[at + 2 * step] - t[16] * x0 - t[17] * x1) / t[18];
    double x3 = (x[at + 3 * step] - t[24] * x0 - t[25] * x1 - t[26] * x2) / t[27];
    double x4 = (x[at + 4 * step] - t[32] * x0 - t[33] * x1 - t[34] * x2 - t[35] * x3) / t[36];
    double x5 =
        (x[at + 5 * step] - t[40] * x0 - t[41] * x1 - t[42] * x2 - t[43] * x3 - t[44] * x4) / t[45];
    double x6 =
        (x[at + 6 * step]
                - t[48] * x0
                - t[49] * x1
                - t[50] * x2
                - t[51] * x3
                - t[52] * x4
                - t[53] * x5)
            / t[54];
    double x7 =
        (x[at + 7 * step]
                - t[56] * x0
                - t[57] * x1
                - t[58] * x2
                - t[59] * x3
                - t[60] * x4
                - t[61] * x5
                - t[62] * x6)
            / t[63];
    x[at] = x0;
    x[at + step] = x1;
    x[at + 2 * step] = x2;
    x[at + 3 * step] = x3;
    x[at + 4 * step] = x4;
    x[at + 5 * step] = x5;
    x[at + 6 * step] = x6;
    x[at + 7 * step] = x7;
  }
}
