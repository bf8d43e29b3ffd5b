package org.crossmul.engines.vector;

import static org.crossmul.engines.vector.Blocking.ceilDiv;

/** A cut of a panel of C into parts of whole tiles, which threads take in turn. */
final class Grid {
  /** Packing a column of B takes about as long as multiplying this many rows by it. */
  private static final int COLUMN_COST = 12;

  /** Fetching a row of A takes about as long as multiplying it by this many columns. */
  private static final int ROW_COST = 8;

  private final int tileCols;
  private int rows;
  private int cols;
  private int down;
  private int across;

  Grid(int tileCols) {
    this.tileCols = tileCols;
  }

  /** Chooses the cut of rows×cols cells that {@code threads} threads finish soonest. A part is at most {@code blockCols} wide, or else one tile. */
  void cut(int rows, int cols, int blockCols, int threads) {
    this.rows = rows;
    this.cols = cols;
    int strips = ceilDiv(rows, Kernels.ROWS);
    int slivers = ceilDiv(cols, tileCols);
    int blocks = ceilDiv(slivers, Math.max(1, blockCols / tileCols));
    down = 1;
    across = blocks;
    double best = Double.POSITIVE_INFINITY;
    for (int d = Math.min(threads, strips); threads > 1 && d > 0; d--) {
      // As many parts as fill the last round.
      long rounds = ((long) d * blocks - 1) / threads + 1;
      int a = (int) Math.min(slivers, rounds * threads / d);
      double height = (double) rows / d;
      double width = (double) ceilDiv(slivers, a) * tileCols;
      double time = rounds * (height * width + COLUMN_COST * width + ROW_COST * height);
      if (time < best) {
        best = time;
        down = d;
        across = a;
      }
    }
  }

  int parts() {
    return down * across;
  }

  int top(int part) {
    return edge(part % down, down, Kernels.ROWS, rows);
  }

  int bottom(int part) {
    return edge(part % down + 1, down, Kernels.ROWS, rows);
  }

  int left(int part) {
    return edge(part / down, across, tileCols, cols);
  }

  int right(int part) {
    return edge(part / down + 1, across, tileCols, cols);
  }

  /** Where piece {@code index} starts, of even pieces in whole units. */
  static int edge(int index, int pieces, int unit, int length) {
    if (index == 0 || index == pieces) {
      return index == 0 ? 0 : length;
    }
    return (int) ((long) ceilDiv(length, unit) * index / pieces) * unit;
  }
}
