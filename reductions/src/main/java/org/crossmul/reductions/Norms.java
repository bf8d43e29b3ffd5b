package org.crossmul.reductions;

import org.crossmul.api.Matrix;
import org.crossmul.reductions.recursion.RowBuffers;

/** Norms of matrices. Each is NaN if an entry is. */
final class Norms {
  private Norms() {}

  /** A branch that is seldom taken is faster than {@link Math#max}. */
  static double largest(double[] line) {
    double largest = 0;
    for (double cell : line) {
      double magnitude = Math.abs(cell);
      if (!(magnitude <= largest)) {
        if (Double.isNaN(magnitude)) {
          return magnitude;
        }
        largest = magnitude;
      }
    }
    return largest;
  }

  static double largest(Matrix a) {
    double[] line = new double[a.cols()];
    double largest = 0;
    for (int i = 0; i < a.rows(); i++) {
      RowBuffers.read(a, i, line);
      largest = Math.max(largest, largest(line));
    }
    return largest;
  }

  /** The largest sum of magnitudes in a column. */
  static double one(Matrix a) {
    return largest(columnSums(a));
  }

  static double[] columnSums(Matrix a) {
    double[] sums = new double[a.cols()];
    for (int i = 0; i < a.rows(); i++) {
      for (int j = 0; j < sums.length; j++) {
        sums[j] += Math.abs(a.get(i, j));
      }
    }
    return sums;
  }

  /** The root of the sum of squares, without overflow or underflow in the squares. */
  static double frobenius(Matrix a) {
    double largest = largest(a);
    if (largest == 0 || !Double.isFinite(largest)) {
      return largest;
    }
    double sum = 0;
    for (int i = 0; i < a.rows(); i++) {
      for (int j = 0; j < a.cols(); j++) {
        double share = a.get(i, j) / largest;
        sum += share * share;
      }
    }
    return largest * Math.sqrt(sum);
  }
}
