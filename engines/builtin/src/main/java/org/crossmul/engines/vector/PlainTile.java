package org.crossmul.engines.vector;

import java.util.Arrays;
import org.crossmul.engines.fused.WeightedBlocks;
import org.crossmul.engines.generation.AlsoFloat32;

/**
 * One tile of a product in plain Java, for use until the kernels are compiled. It gives their bits:
 * each sum is one chain of FMAs from zero. Each row is an array of its own, since the JIT compiler
 * vectorises a loop only when all of its arrays share one index.
 */
@AlsoFloat32
final class PlainTile {
  static final int ROWS = 128;
  static final int COLS = 512;

  /** DEPTH×COLS cells of B stay in L2. */
  private static final int DEPTH = 32;

  private final double[][] sums = new double[ROWS][COLS];
  private final double[][] right = new double[DEPTH][COLS];
  private final double[] left = new double[DEPTH];
  private int top;
  private int rows;
  private int firstCol;
  private int cols;

  /** Makes this the tile of zeros at these rows and columns of C. */
  void clear(int top, int rows, int firstCol, int cols) {
    this.top = top;
    this.rows = rows;
    this.firstCol = firstCol;
    this.cols = cols;
    for (int i = 0; i < rows; i++) {
      Arrays.fill(sums[i], 0, cols, 0);
    }
  }

  /** Adds the terms of the inner indices from {@code from} up to {@code to}. */
  void addProducts(WeightedBlocks a, WeightedBlocks b, int from, int to) {
    for (int first = from, depth; first < to; first += depth) {
      depth = Math.min(DEPTH, to - first);
      for (int p = 0; p < depth; p++) {
        readRow(b, first + p, firstCol, cols, right[p]);
      }
      for (int i = 0; i < rows; i++) {
        readRow(a, top + i, first, depth, left);
        addRows(depth, sums[i]);
      }
    }
  }

  /** Adds this tile to every target. Only the first panel of k applies their betas. */
  void addTo(WeightedBlocks c, boolean firstPanel) {
    for (int t = 0; t < c.count(); t++) {
      for (int i = 0; i < rows; i++) {
        int at = c.index(t, top + i, firstCol);
        updateRow(c.weight(t), sums[i], firstPanel ? c.beta(t) : 1, c.data(), at, c.colStride());
      }
    }
  }

  private void updateRow(double weight, double[] sum, double beta, double[] c, int at, int step) {
    for (int j = 0; j < cols; j++) {
      ScalarProduct.update(c, at + j * step, weight, sum[j], beta);
    }
  }

  private static void readRow(WeightedBlocks sum, int i, int first, int length, double[] row) {
    if (sum.isPlain()) {
      System.arraycopy(sum.data(), sum.index(0, i, first), row, 0, length);
      return;
    }
    for (int j = 0; j < length; j++) {
      row[j] = sum.cell(i * sum.rowStride() + (first + j) * sum.colStride());
    }
  }

  private void addRows(int depth, double[] sum) {
    int p = 0;
    for (; p + 4 <= depth; p += 4) {
      addFourRows(p, sum);
    }
    for (; p < depth; p++) {
      addRow(left[p], right[p], sum);
    }
  }

  private void addFourRows(int p, double[] sum) {
    double a0 = left[p], a1 = left[p + 1], a2 = left[p + 2], a3 = left[p + 3];
    double[] b0 = right[p], b1 = right[p + 1], b2 = right[p + 2], b3 = right[p + 3];
    for (int j = 0, end = cols; j < end; j++) {
      double two = Math.fma(a1, b1[j], Math.fma(a0, b0[j], sum[j]));
      sum[j] = Math.fma(a3, b3[j], Math.fma(a2, b2[j], two));
    }
  }

  private void addRow(double factor, double[] row, double[] sum) {
    for (int j = 0, end = cols; j < end; j++) {
      sum[j] = Math.fma(factor, row[j], sum[j]);
    }
  }
}
