package org.crossmul.reductions.recursion;

import org.crossmul.api.Matrix;

/** A permutation as a sequence of exchanges: at step k, position k with its partner. */
final class Swaps {
  /** With one exchange for every two cache lines, most of a row is touched. */
  private static final int CELLS_PER_SWAP = 16;

  /** Rows of up to this many cells in all are likely to be in L2. */
  private static final int CACHED_CELLS = 1 << 15;

  private static final int GROUP = 4;

  private final int[] partners;

  /** Starts as the identity on {@code size} positions. */
  Swaps(int size) {
    partners = identity(size);
  }

  void set(int step, int partner) {
    partners[step] = partner;
  }

  /** Applies the steps first ≤ k &lt; end to the columns of {@code a}, a few rows at a time. */
  void applyToColumns(Matrix a, int first, int end) {
    double[] data = a.data();
    int stride = a.colStride();
    int width = a.cols() - first;
    boolean dense =
        stride == 1
            && end - first > width / CELLS_PER_SWAP
            && (long) a.rows() * width > CACHED_CELLS;
    double[] scratch = new double[dense ? width : 0];
    int i = 0;
    for (; i + GROUP <= a.rows() && stride == 1; i += GROUP) {
      int row = a.offset() + i * a.rowStride();
      for (int g = 0; g < GROUP && dense; g++) {
        // Only to load the row into L1: the prefetcher follows a copy, but not the exchanges.
        System.arraycopy(data, row + g * a.rowStride() + first, scratch, 0, width);
      }
      applyToGroup(data, row, a.rowStride(), first, end);
    }
    for (; i < a.rows(); i++) {
      int row = a.offset() + i * a.rowStride();
      for (int k = first; k < end; k++) {
        exchange(data, row + k * stride, row + partners[k] * stride);
      }
    }
  }

  /** An exchange may read what the last one wrote, so one row alone would keep the CPU waiting. */
  private void applyToGroup(double[] data, int row, int pitch, int first, int end) {
    for (int k = first; k < end; k++) {
      int p = row + k;
      int q = row + partners[k];
      double p0 = data[p], p1 = data[p + pitch], p2 = data[p + 2 * pitch], p3 = data[p + 3 * pitch];
      double q0 = data[q], q1 = data[q + pitch], q2 = data[q + 2 * pitch], q3 = data[q + 3 * pitch];
      data[q] = p0;
      data[q + pitch] = p1;
      data[q + 2 * pitch] = p2;
      data[q + 3 * pitch] = p3;
      data[p] = q0;
      data[p + pitch] = q1;
      data[p + 2 * pitch] = q2;
      data[p + 3 * pitch] = q3;
    }
  }

  /** Applies every step to the rows of {@code a}. */
  void applyToRows(Matrix a) {
    double[] line = new double[a.cols()];
    for (int k = 0; k < partners.length; k++) {
      exchangeRows(a, k, partners[k], line);
    }
  }

  /** Applies every step to the rows of {@code a}, the last one first. */
  void undoOnRows(Matrix a) {
    double[] line = new double[a.cols()];
    for (int k = partners.length - 1; k >= 0; k--) {
      exchangeRows(a, k, partners[k], line);
    }
  }

  /** Returns, for each position, the index that the steps bring there. */
  int[] order() {
    int[] order = identity(partners.length);
    for (int k = 0; k < partners.length; k++) {
      exchange(order, k, partners[k]);
    }
    return order;
  }

  /** Each proper exchange splits or joins one cycle, so their count has the cycles' parity. */
  boolean isOdd() {
    boolean odd = false;
    for (int k = 0; k < partners.length; k++) {
      odd ^= partners[k] != k;
    }
    return odd;
  }

  static int[] identity(int size) {
    int[] indices = new int[size];
    for (int i = 0; i < size; i++) {
      indices[i] = i;
    }
    return indices;
  }

  /** Exchanges two rows through {@code line}, which is at least as long. */
  static void exchangeRows(Matrix a, int i, int k, double[] line) {
    if (i != k) {
      RowBuffers.read(a, i, line);
      int first = a.offset() + i * a.rowStride();
      if (a.colStride() == 1) {
        RowBuffers.read(a, k, a.data(), first);
      } else {
        Submatrices.rowRange(a, i, 1).copyFrom(Submatrices.rowRange(a, k, 1));
      }
      RowBuffers.write(line, a, k);
    }
  }

  static void exchange(double[] values, int i, int k) {
    double kept = values[i];
    values[i] = values[k];
    values[k] = kept;
  }

  static void exchange(int[] values, int i, int k) {
    int kept = values[i];
    values[i] = values[k];
    values[k] = kept;
  }
}
