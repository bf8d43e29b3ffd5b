package org.crossmul.reductions.graph;

/** Finds the edges in a row of cells, as bits. */
final class CellBits {
  private CellBits() {}

  /** Returns a bit for each of {@code count} ≤ 64 cells, set unless it holds {@code noEdge}. */
  static long word(double[] cells, int start, int count, double noEdge) {
    long bits = 0;
    for (int j = 0; j < count; j++) {
      // No branch: a processor cannot predict a graph.
      long difference =
          Double.doubleToRawLongBits(cells[start + j]) ^ Double.doubleToRawLongBits(noEdge);
      bits |= (difference | -difference) >>> 63 << j;
    }
    return bits;
  }

  /** As {@link #word}, for any count. */
  static long[] words(double[] cells, int start, int count, double noEdge) {
    long[] words = new long[(count + Long.SIZE - 1) / Long.SIZE];
    for (int j = 0; j < count; j += Long.SIZE) {
      words[j / Long.SIZE] = word(cells, start + j, Math.min(Long.SIZE, count - j), noEdge);
    }
    return words;
  }
}
