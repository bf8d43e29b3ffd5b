package org.crossmul.engines.scaling;

import org.crossmul.api.Matrix;

/** What scaling by powers of two needs to know about a matrix. */
public final class MaxNorms {
  private MaxNorms() {}

  /** Returns the largest magnitude among the finite entries, or 0. */
  public static double largestFinite(Matrix matrix) {
    double norm = 0;
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j < matrix.cols(); j++) {
        double magnitude = Math.abs(matrix.get(i, j));
        if (magnitude > norm && Double.isFinite(magnitude)) {
          norm = magnitude;
        }
      }
    }
    return norm;
  }

  /** Returns ⌊log₂ x⌋, for subnormal x too. */
  public static int exponent(double x) {
    return x < Double.MIN_NORMAL ? Math.getExponent(x * 0x1p54) - 54 : Math.getExponent(x);
  }
}
