package org.crossmul.engines.vector;

import org.crossmul.api.Matrix;
import org.crossmul.engines.generation.AlsoFloat32;

/** Products too small to be worth any set-up: tiles of 2×2 in scalar registers, read in place. */
@AlsoFloat32
final class ScalarProduct {
  private ScalarProduct() {}

  /** C ← alpha·A·B + beta·C. */
  static void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    for (int i = 0; i < c.rows(); i += 2) {
      for (int j = 0; j < c.cols(); j += 2) {
        multiplyTile(alpha, a, b, beta, c, i, j);
      }
    }
  }

  /** At an odd edge the second row or column repeats the first, and is not stored. */
  private static void multiplyTile(
      double alpha, Matrix a, Matrix b, double beta, Matrix c, int i, int j) {
    boolean twoRows = i + 1 < c.rows();
    boolean twoCols = j + 1 < c.cols();
    double[] x = a.data();
    double[] y = b.data();
    int down = twoRows ? a.rowStride() : 0;
    int across = twoCols ? b.colStride() : 0;
    int s = a.offset() + i * a.rowStride();
    int t = b.offset() + j * b.colStride();
    double c00 = 0, c01 = 0, c10 = 0, c11 = 0;
    for (int p = a.cols(); p > 0; p--, s += a.colStride(), t += b.rowStride()) {
      c00 = Math.fma(x[s], y[t], c00);
      c01 = Math.fma(x[s], y[t + across], c01);
      c10 = Math.fma(x[s + down], y[t], c10);
      c11 = Math.fma(x[s + down], y[t + across], c11);
    }
    double[] z = c.data();
    int cell = c.offset() + i * c.rowStride() + j * c.colStride();
    update(z, cell, alpha, c00, beta);
    if (twoCols) {
      update(z, cell + c.colStride(), alpha, c01, beta);
    }
    if (twoRows) {
      update(z, cell + c.rowStride(), alpha, c10, beta);
    }
    if (twoRows && twoCols) {
      update(z, cell + c.rowStride() + c.colStride(), alpha, c11, beta);
    }
  }

  /** c[cell] ← alpha·sum + beta·c[cell], rounded as the vector kernels round it. */
  static void update(double[] c, int cell, double alpha, double sum, double beta) {
    c[cell] = Math.fma(alpha, sum, beta == 0 ? 0 : beta * c[cell]);
  }
}
