package org.crossmul.reductions.recursion;

import org.crossmul.api.Matrix;

/** Exchanges the rows of a matrix, and records where each came from. For one thread at a time. */
final class RowOrder {
  private final Matrix a;
  private final int[] origins;
  private final double[] spareRow;

  RowOrder(Matrix a) {
    this.a = a;
    this.origins = Swaps.identity(a.rows());
    this.spareRow = new double[a.cols()];
  }

  /** Moves {@code count} rows from {@code from} up to {@code to}, and keeps their order. */
  void raise(int from, int count, int to) {
    for (int i = 0; i < count && from != to; i++) {
      Swaps.exchangeRows(a, to + i, from + i, spareRow);
      Swaps.exchange(origins, to + i, from + i);
    }
  }

  /** Returns, for each row, the index that it had at first. */
  int[] origins() {
    return origins;
  }
}
