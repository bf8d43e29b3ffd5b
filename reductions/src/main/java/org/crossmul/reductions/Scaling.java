package org.crossmul.reductions;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.recursion.Lines;

/**
 * The equilibration R·A·C, with R = diag(2^rows) and C = diag(2^cols). It removes the units of the
 * equations and of the unknowns, and keeps the elimination clear of overflow and underflow.
 */
final class Scaling {
  /** A column this much smaller than its rows is worth scaling. */
  static final double SMALL_COLUMN = 0x1p-4;

  /** A column this much smaller than its rows could lose half of its digits unless scaled. */
  static final double TINY_COLUMN = 0x1p-26;

  final int[] rows;
  final int[] cols;

  /** R·A·C in a new row-major array, for a factorization to overwrite. */
  final Matrix cells;

  private Scaling(Matrix a) {
    rows = new int[a.rows()];
    cols = new int[a.cols()];
    cells = Matrix.zeros(a.rows(), a.cols());
  }

  /**
   * Brings the largest entry of each row between 1 and 2, which changes no pivot. Then does the
   * same for the columns, if the largest entry of one of them is below {@code smallColumn}.
   */
  static Scaling of(Matrix a, double smallColumn) {
    Scaling scaling = new Scaling(a);
    double[] columnPeaks = scaling.scaleRows(a);
    if (Arrays.stream(columnPeaks).anyMatch(peak -> peak < smallColumn)) {
      scaling.scaleColumns(a, smallColumn);
    }
    return scaling;
  }

  /** Brings a positive diagonal between 1 and 4, with R = C. */
  static Scaling symmetric(Matrix a) {
    Scaling scaling = new Scaling(a);
    Arrays.setAll(scaling.rows, i -> -Math.floorDiv(PowersOfTwo.exponent(a.get(i, i)), 2));
    Arrays.setAll(scaling.cols, j -> scaling.rows[j]);
    scaling.fillFrom(a);
    return scaling;
  }

  /** The base-2 logarithm of det R · det C. */
  long determinantExponent() {
    return IntStream.concat(IntStream.of(rows), IntStream.of(cols)).asLongStream().sum();
  }

  /** Checks, scales and copies each row while it is in L1. Returns each column's largest entry. */
  private double[] scaleRows(Matrix a) {
    double[] line = new double[a.cols()];
    double[] columnPeaks = new double[a.cols()];
    for (int i = 0; i < a.rows(); i++) {
      Lines.read(a, i, line);
      double largest = Norms.largest(line);
      if (!Double.isFinite(largest)) {
        NonFiniteException.requireFinite("the matrix", a);
      }
      rows[i] = -PowersOfTwo.exponent(largest);
      PowersOfTwo.scale(rows[i], line);
      raise(columnPeaks, line);
      Lines.write(line, cells, i);
    }
    return columnPeaks;
  }

  private static void raise(double[] peaks, double[] line) {
    for (int j = 0; j < peaks.length; j++) {
      peaks[j] = Math.max(peaks[j], Math.abs(line[j]));
    }
  }

  /** Works on exponents, since an entry may have underflowed when its row was scaled. */
  private void scaleColumns(Matrix a, double smallColumn) {
    int[] peaks = new int[a.cols()];
    Arrays.fill(peaks, Integer.MIN_VALUE);
    for (int i = 0; i < a.rows(); i++) {
      for (int j = 0; j < a.cols(); j++) {
        if (a.get(i, j) != 0) {
          peaks[j] = Math.max(peaks[j], PowersOfTwo.exponent(a.get(i, j)) + rows[i]);
        }
      }
    }
    Arrays.setAll(peaks, j -> peaks[j] == Integer.MIN_VALUE ? 0 : peaks[j]);
    if (Arrays.stream(peaks).anyMatch(peak -> peak < Math.getExponent(smallColumn))) {
      Arrays.setAll(cols, j -> -peaks[j]);
      fillFrom(a);
    }
  }

  private void fillFrom(Matrix a) {
    cells.copyFrom(a);
    PowersOfTwo.scale(rows, cells, cols);
  }
}
