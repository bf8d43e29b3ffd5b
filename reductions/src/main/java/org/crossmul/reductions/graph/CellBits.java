package org.crossmul.reductions.graph;

import java.util.Arrays;

/** Finds the edges in a row of cells, as bits. */
final class CellBits {
  /** For cells where 0 is no edge. */
  static final CellBits OF_ADJACENCY = new CellBits(0);

  static final CellBits OF_WEIGHTS = new CellBits(Graph.NO_EDGE);

  private final double[] noEdges = new double[Long.SIZE];

  private CellBits(double noEdge) {
    Arrays.fill(noEdges, noEdge);
  }

  /** Returns the edges among {@code count} ≤ 64 cells. */
  long word(double[] cells, int start, int count) {
    if (Arrays.equals(cells, start, start + count, noEdges, 0, count)) {
      return 0;
    }
    long noEdge = Double.doubleToRawLongBits(noEdges[0]);
    long bits = 0;
    for (int j = 0; j < count; j++) {
      // No branch: a processor cannot predict a graph.
      long difference = Double.doubleToRawLongBits(cells[start + j]) ^ noEdge;
      bits |= (difference | -difference) >>> 63 << j;
    }
    return bits;
  }

  /** As {@link #word}, for any count, in as many words as {@code length} bits need. */
  long[] words(double[] cells, int start, int count, int length) {
    long[] words = new long[(length + Long.SIZE - 1) / Long.SIZE];
    for (int j = 0; j < count; j += Long.SIZE) {
      words[j / Long.SIZE] = word(cells, start + j, Math.min(Long.SIZE, count - j));
    }
    return words;
  }
}
