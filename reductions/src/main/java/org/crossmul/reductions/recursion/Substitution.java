package org.crossmul.reductions.recursion;

import org.crossmul.api.Matrix;

/** The base cases of the triangular recursions, with the workspace of one call. */
final class Substitution {
  /** A strip of B this wide, and as high as a base case, stays in L1. */
  private static final int STRIP = 256;

  private final NumberSystem numbers;
  private final int width;
  private double[][] lines = {};
  private final double[] weights;

  /** Allocates for triangles of up to {@code size} rows, and B of up to {@code cols} columns. */
  Substitution(NumberSystem numbers, int size, int cols) {
    this.numbers = numbers;
    this.width = Math.min(STRIP, cols);
    this.weights = new double[size];
  }

  /** B ← T⁻¹·B. */
  void solve(Triangle t, Matrix b) {
    if (numbers.solveInRegisters(t, b)) {
      return;
    }
    for (int left = 0; left < b.cols(); left += STRIP) {
      Matrix strip = strip(b, left);
      gather(strip);
      for (int step = 0; step < t.size(); step++) {
        int i = t.isUpper() ? t.size() - 1 - step : step;
        RowBuffers.read(t.cells(), i, weights);
        subtractOthers(t, i, strip.cols());
        if (!t.isUnit()) {
          numbers.divide(lines[i], weights[i], 0, strip.cols());
        }
      }
      RowBuffers.scatter(lines, strip);
    }
  }

  /** B ← sign·T·B. */
  void multiply(int sign, Triangle t, Matrix b) {
    for (int left = 0; left < b.cols(); left += STRIP) {
      Matrix strip = strip(b, left);
      gather(strip);
      for (int step = 0; step < t.size(); step++) {
        int i = t.isUpper() ? step : t.size() - 1 - step;
        RowBuffers.read(t.cells(), i, weights);
        double diagonal = t.isUnit() ? 1 : weights[i];
        numbers.scale(lines[i], sign * diagonal, 0, strip.cols());
        if (sign > 0) {
          numbers.scale(weights, -1, firstOther(t, i), endOfOthers(t, i));
        }
        subtractOthers(t, i, strip.cols());
      }
      RowBuffers.scatter(lines, strip);
    }
  }

  private void gather(Matrix strip) {
    if (lines.length == 0) {
      lines = new double[weights.length][width];
    }
    RowBuffers.gather(strip, lines);
  }

  private void subtractOthers(Triangle t, int i, int width) {
    numbers.subtractCombination(
        lines[i], weights, lines, firstOther(t, i), endOfOthers(t, i), 0, width);
  }

  private static int firstOther(Triangle t, int i) {
    return t.isUpper() ? i + 1 : 0;
  }

  private static int endOfOthers(Triangle t, int i) {
    return t.isUpper() ? t.size() : i;
  }

  private static Matrix strip(Matrix b, int left) {
    return b.block(0, left, b.rows(), Math.min(STRIP, b.cols() - left));
  }
}
