package org.crossmul.reductions.recursion;

import java.util.stream.IntStream;
import org.crossmul.api.Matrix;

/** A permutation as a sequence of exchanges: at step k, position k with its partner. */
final class Swaps {
  /** With one exchange for every two cache lines, most of a row is touched. */
  private static final int CELLS_PER_SWAP = 16;

  /** Rows of up to this many cells in all are likely to be in L2. */
  private static final int CACHED_CELLS = 1 << 15;

  private final int[] partners;

  /** Starts as the identity on {@code size} positions. */
  Swaps(int size) {
    partners = IntStream.range(0, size).toArray();
  }

  void set(int step, int partner) {
    partners[step] = partner;
  }

  /** Applies the steps first ≤ k &lt; end to the columns of {@code a}, one whole row at a time. */
  void applyToColumns(Matrix a, int first, int end) {
    double[] data = a.data();
    int stride = a.colStride();
    int width = a.cols() - first;
    boolean dense =
        stride == 1
            && end - first > width / CELLS_PER_SWAP
            && (long) a.rows() * width > CACHED_CELLS;
    double[] scratch = new double[dense ? width : 0];
    for (int i = 0; i < a.rows(); i++) {
      int row = a.offset() + i * a.rowStride();
      if (dense) {
        // Only to load the row into L1: the prefetcher follows a copy, but not the exchanges.
        System.arraycopy(data, row + first, scratch, 0, width);
      }
      for (int k = first; k < end; k++) {
        exchange(data, row + k * stride, row + partners[k] * stride);
      }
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
    int[] order = IntStream.range(0, partners.length).toArray();
    for (int k = 0; k < partners.length; k++) {
      exchange(order, k, partners[k]);
    }
    return order;
  }

  /** Each proper exchange splits or joins one cycle, so their count has the cycles' parity. */
  boolean isOdd() {
    return IntStream.range(0, partners.length).filter(k -> partners[k] != k).count() % 2 == 1;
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
