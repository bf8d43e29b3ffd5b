package org.crossmul.engines.vector;

import static org.crossmul.engines.vector.Blocking.ceilDiv;

import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * A cut of a panel of C into parts of whole tiles, which threads take in turn. A part's rows are
 * claimed a band at a time, so that a thread that ends early can help one that is behind.
 */
final class WorkPartition {
  /** Packing a column of B takes about as long as multiplying this many rows by it. */
  private static final int COLUMN_COST = 12;

  /** Fetching a row of A takes about as long as multiplying it by this many columns. */
  private static final int ROW_COST = 8;

  private static final int BAND = 4 * Kernels.ROWS;

  /** Fewer bands than this are not worth packing their block of B a second time. */
  private static final int WORTH_HELPING = 3;

  /** Puts each counter on a cache line of its own. */
  private static final int SPACING = 16;

  private final int tileCols;
  private AtomicIntegerArray claimed = new AtomicIntegerArray(0);
  private int rows;
  private int cols;
  private int down;
  private int across;

  WorkPartition(int tileCols) {
    this.tileCols = tileCols;
  }

  /**
   * Chooses the cut of rows×cols cells that {@code threads} threads finish soonest. A part is at
   * most {@code blockCols} wide, or else one tile.
   */
  void cut(int rows, int cols, int blockCols, int threads) {
    this.rows = rows;
    this.cols = cols;
    int slivers = ceilDiv(cols, tileCols);
    int blocks = ceilDiv(slivers, Math.max(1, blockCols / tileCols));
    down = 1;
    across = blocks;
    double best = Double.POSITIVE_INFINITY;
    for (int d = Math.min(threads, ceilDiv(rows, Kernels.ROWS)); threads > 1 && d > 0; d--) {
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

  int left(int part) {
    return edge(part / down, across, tileCols, cols);
  }

  int right(int part) {
    return edge(part / down + 1, across, tileCols, cols);
  }

  /** Returns the bands of a part. The last takes the rows that are left over. */
  int bands(int part) {
    return Math.max(1, (bottom(part) - top(part)) / BAND);
  }

  /** Returns the first row of a band; after the last band, the end of the part. */
  int row(int part, int band) {
    return band < bands(part) ? top(part) + band * BAND : bottom(part);
  }

  private int top(int part) {
    return edge(part % down, down, Kernels.ROWS, rows);
  }

  private int bottom(int part) {
    return edge(part % down + 1, down, Kernels.ROWS, rows);
  }

  /** Makes every band unclaimed. */
  void reset() {
    if (claimed.length() < parts() * SPACING) {
      claimed = new AtomicIntegerArray(parts() * SPACING);
    }
    for (int part = 0; part < parts(); part++) {
      claimed.setPlain(part * SPACING, 0);
    }
  }

  /** Returns a band that no other thread gets, or a number past the last band. */
  int claim(int part) {
    return claimed.getAndIncrement(part * SPACING);
  }

  /** Once the last part has started, returns the part that most needs help; otherwise −1. */
  int furthestBehind() {
    if (claimed.get((parts() - 1) * SPACING) == 0) {
      return -1;
    }
    int furthest = -1;
    int most = WORTH_HELPING - 1;
    for (int part = 0; part < parts(); part++) {
      int unclaimed = bands(part) - claimed.get(part * SPACING);
      if (unclaimed > most) {
        most = unclaimed;
        furthest = part;
      }
    }
    return furthest;
  }

  /** Where piece {@code index} starts when {@code length} is cut evenly, in whole units. */
  static int edge(int index, int pieces, int unit, int length) {
    if (index == 0 || index == pieces) {
      return index == 0 ? 0 : length;
    }
    return (int) ((long) ceilDiv(length, unit) * index / pieces) * unit;
  }
}
