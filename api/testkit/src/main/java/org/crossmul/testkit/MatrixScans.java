package org.crossmul.testkit;

import org.crossmul.api.Matrix;

/** Walks matrices in the order of memory, for the passes that every call pays for. */
final class MatrixScans {
  private MatrixScans() {}

  /** Whether the cells of a row lie closer together than those of a column. */
  static boolean areRows(Matrix x) {
    return x.rows() <= 1 || (x.cols() > 1 && x.colStride() <= x.rowStride());
  }

  /** Returns {@code x} or its transpose, whichever has the lines of memory as its rows. */
  static Matrix of(Matrix x) {
    return areRows(x) ? x : x.transpose();
  }

  /** Returns the largest magnitude in each column; NaN where the column holds one. */
  static double[] columnMaxima(Matrix x) {
    // Magnitudes are ordered as their bits are, and comparing those needs no branch.
    long[] bits = new long[x.cols()];
    double[] data = x.data();
    boolean byRows = areRows(x);
    Matrix lines = of(x);
    for (int i = 0; i < lines.rows(); i++) {
      int at = lines.offset() + i * lines.rowStride();
      for (int j = 0; j < lines.cols(); j++, at += lines.colStride()) {
        int column = byRows ? j : i;
        long magnitude = Double.doubleToRawLongBits(data[at]) & Long.MAX_VALUE;
        bits[column] = Math.max(bits[column], magnitude);
      }
    }
    double[] maxima = new double[bits.length];
    for (int j = 0; j < bits.length; j++) {
      maxima[j] = Double.longBitsToDouble(bits[j]);
    }
    return maxima;
  }

  /** Returns the largest magnitude of a cell; NaN if there is one. */
  static double norm(Matrix x) {
    double norm = 0;
    for (double maximum : columnMaxima(x)) {
      norm = Math.max(norm, maximum);
    }
    return norm;
  }

  /** Returns the largest magnitude among the finite cells. */
  static double finiteNorm(Matrix x) {
    double norm = norm(x);
    if (Double.isFinite(norm)) {
      return norm;
    }
    norm = 0;
    for (int i = 0; i < x.rows(); i++) {
      for (int j = 0; j < x.cols(); j++) {
        norm = Double.isFinite(x.get(i, j)) ? Math.max(norm, Math.abs(x.get(i, j))) : norm;
      }
    }
    return norm;
  }

  /** Returns {@code count} of the rows, or all if they are fewer: spread evenly, the ends too. */
  static int[] sample(int rows, long count) {
    int[] sample = new int[(int) Math.min(rows, Math.max(2, count))];
    for (int s = 0; s < sample.length; s++) {
      int from = (int) ((long) s * rows / sample.length);
      int to = (int) ((s + 1L) * rows / sample.length);
      // A random row of each stretch, so that the sample does not fall in step with a tile.
      int within = s == 0 ? from : from + CellHash.below(CellHash.of(rows, s, 0), to - from);
      sample[s] = s == sample.length - 1 ? rows - 1 : within;
    }
    return sample;
  }
}
