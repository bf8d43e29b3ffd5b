package org.crossmul.reductions.recursion;

import java.util.stream.IntStream;
import org.crossmul.api.Matrix;

/** A permutation as a sequence of exchanges: at step k, position k with its partner. */
final class Swaps {
  /** With one exchange for every two cache lines, most of a row is touched. */
  private static final int CELLS_PER_SWAP = 16;

  private final int[] partners;

  /** Starts as the identity on {@code size} positions. */
  Swaps(int size) {
    partners = IntStream.range(0, size).toArray();
  }

  void set(int step, int partner) {
    partners[step] = partner;
  }

  /**
   * Applies the steps first ≤ k &lt; end to the columns of {@code a}, one whole row at a time.
   *
   * @param scratch as long as a row
   */
  void applyToColumns(Matrix a, int first, int end, double[] scratch) {
    double[] data = a.data();
    int stride = a.colStride();
    int width = a.cols() - first;
    boolean dense = stride == 1 && end - first > width / CELLS_PER_SWAP;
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
    for (int k = 0; k < partners.length; k++) {
      exchangeRows(a, k, partners[k]);
    }
  }

  /** Applies every step to the rows of {@code a}, the last one first. */
  void undoOnRows(Matrix a) {
    for (int k = partners.length - 1; k >= 0; k--) {
      exchangeRows(a, k, partners[k]);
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

  static void exchangeRows(Matrix a, int i, int k) {
    int first = a.offset() + i * a.rowStride();
    int second = a.offset() + k * a.rowStride();
    for (int j = 0; i != k && j < a.cols(); j++) {
      exchange(a.data(), first + j * a.colStride(), second + j * a.colStride());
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
