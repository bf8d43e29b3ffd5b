package org.crossmul.harness.operation.dense;

import java.util.Arrays;
import org.crossmul.api.Matrix;

/** Householder reflections, which keep singular values and negate a determinant. */
final class Reflections {
  private Reflections() {}

  /** A ← (I − 2·v·vᵀ ÷ vᵀv)·A. */
  static void apply(Matrix v, Matrix a) {
    double[] x = v.copy().data();
    double weight = 2 / squaredLength(x);
    double[] cells = a.data();
    for (int j = 0; j < a.cols(); j++) {
      int top = a.offset() + j * a.colStride();
      double dot = 0;
      for (int i = 0; i < x.length; i++) {
        dot += x[i] * cells[top + i * a.rowStride()];
      }
      for (int i = 0; i < x.length; i++) {
        cells[top + i * a.rowStride()] -= weight * dot * x[i];
      }
    }
  }

  /** Makes a square matrix the R of its QR factorization, by n − 1 reflections. */
  static void triangulate(Matrix a) {
    for (int k = 0, rest = a.rows(); rest > 1; k++, rest--) {
      Matrix v = a.block(k, k, rest, 1).copy();
      v.set(0, 0, v.get(0, 0) + Math.copySign(Math.sqrt(squaredLength(v.data())), v.get(0, 0)));
      apply(v, a.block(k, k, rest, rest));
      a.block(k + 1, k, rest - 1, 1).scale(0);
    }
  }

  private static double squaredLength(double[] x) {
    return Arrays.stream(x).map(entry -> entry * entry).sum();
  }
}
