package org.crossmul.testkit.internal.cases;

import java.util.Arrays;
import org.crossmul.api.Matrix;

/** Loops over matrices in memory order. They must be fast, since they run for every call. */
public final class MatrixScans {
  private MatrixScans() {}

  /** Whether the cells of a row lie closer together than those of a column. */
  public static boolean areRows(Matrix x) {
    return x.rows() <= 1 || (x.cols() > 1 && x.colStride() <= x.rowStride());
  }

  /** Returns {@code x} or its transpose, whichever has the lines of memory as its rows. */
  public static Matrix alongMemory(Matrix x) {
    return areRows(x) ? x : x.transpose();
  }

  /** Returns the largest magnitude in each column; NaN where the column holds one. */
  public static double[] columnMaxima(Matrix x) {
    // Magnitudes are ordered as their bits are, and comparing those needs no branch.
    long[] bits = new long[x.cols()];
    double[] data = x.data();
    boolean byRows = areRows(x);
    Matrix lines = alongMemory(x);
    for (int i = 0; i < lines.rows(); i++) {
      int at = lines.offset() + i * lines.rowStride();
      for (int j = 0; j < lines.cols(); j++, at += lines.colStride()) {
        int column = byRows ? j : i;
        long magnitude = Double.doubleToRawLongBits(data[at]) & Long.MAX_VALUE;
        bits[column] = Math.max(bits[column], magnitude);
      }
    }
    return Arrays.stream(bits).mapToDouble(Double::longBitsToDouble).toArray();
  }

  /** Returns the largest magnitude of a cell; NaN if there is one. */
  public static double norm(Matrix x) {
    return Arrays.stream(columnMaxima(x)).reduce(0, Math::max);
  }

  /** Returns the largest magnitude among the finite cells. */
  public static double finiteNorm(Matrix x) {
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
  public static int[] sample(int rows, long count) {
    int[] sample = new int[(int) Math.min(rows, Math.max(2, count))];
    for (int s = 0; s < sample.length; s++) {
      int from = (int) ((long) s * rows / sample.length);
      int to = (int) ((s + 1L) * rows / sample.length);
      // A random row of each interval, so that the sample is not aligned with any tile size.
      int within = s == 0 ? from : from + CellHash.below(CellHash.of(rows, s, 0), to - from);
      sample[s] = s == sample.length - 1 ? rows - 1 : within;
    }
    return sample;
  }
}
