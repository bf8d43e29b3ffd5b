package org.crossmul.engines.classical;

import java.util.Arrays;
import org.crossmul.api.Matrix;
import org.crossmul.engines.generation.AlsoFloat32;

/**
 * One tile of a product, and the copy of B's tile that it is summed from. Each row is an array of
 * its own: the JIT compiler vectorises a loop only when all of its arrays share one index.
 */
@AlsoFloat32
final class Tile {
  /** Enough rows to be worth copying a tile of B. */
  static final int ROWS = 128;

  /** DEPTH×COLS cells of B stay in L2. */
  static final int DEPTH = 32;

  /** A row of sums and four rows of B stay in L1. */
  static final int COLS = 512;

  /** A row shorter than this spends more on starting its loop than in it. */
  static final int SHORT_ROW = 32;

  private final double[][] sums = new double[ROWS][COLS];
  private final double[][] right = new double[DEPTH][COLS];

  /** Sets this tile to A·B, which is at most ROWS×COLS. */
  void multiply(Matrix a, Matrix b) {
    for (int i = 0; i < a.rows(); i++) {
      Arrays.fill(sums[i], 0, b.cols(), 0);
    }
    for (int first = 0, depth; first < a.cols(); first += depth) {
      depth = Math.min(DEPTH, a.cols() - first);
      copyRows(b, first, depth);
      for (int i = 0; i < a.rows(); i++) {
        accumulateRow(a, i, first, depth, b.cols());
      }
    }
  }

  /** C ← alpha·this + beta·C. */
  void addTo(double alpha, double beta, Matrix c) {
    for (int i = 0; i < c.rows(); i++) {
      for (int j = 0; j < c.cols(); j++) {
        NaiveEngine.update(c, i, j, alpha * sums[i][j], beta);
      }
    }
  }

  private void copyRows(Matrix b, int first, int depth) {
    for (int p = 0; p < depth; p++) {
      for (int j = 0; j < b.cols(); j++) {
        right[p][j] = b.get(first + p, j);
      }
    }
  }

  private void accumulateRow(Matrix a, int i, int first, int depth, int cols) {
    int p = 0;
    for (; p + 4 <= depth; p += 4) {
      addFourRows(a, i, first + p, p, cols);
    }
    for (; p < depth; p++) {
      addRow(sums[i], a.get(i, first + p), right[p], cols);
    }
  }

  /** Four rows at once load and store the sums a quarter as often. */
  private void addFourRows(Matrix a, int i, int column, int p, int cols) {
    double a0 = a.get(i, column);
    double a1 = a.get(i, column + 1);
    double a2 = a.get(i, column + 2);
    double a3 = a.get(i, column + 3);
    double[] b0 = right[p];
    double[] b1 = right[p + 1];
    double[] b2 = right[p + 2];
    double[] b3 = right[p + 3];
    double[] sum = sums[i];
    for (int j = 0; j < cols; j++) {
      sum[j] += a0 * b0[j] + a1 * b1[j] + a2 * b2[j] + a3 * b3[j];
    }
  }

  private static void addRow(double[] sum, double factor, double[] row, int cols) {
    for (int j = 0; j < cols; j++) {
      sum[j] += factor * row[j];
    }
  }
}
