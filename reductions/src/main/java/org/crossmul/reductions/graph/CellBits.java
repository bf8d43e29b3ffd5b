package org.crossmul.reductions.graph;

/** Turns cells into bits without a branch, which a processor could not predict on a graph. */
final class CellBits {
  private CellBits() {}

  /** Returns a bit for each of {@code count} ≤ 64 cells, set where it holds {@code value}. */
  static long where(double[] cells, int start, int count, double value) {
    long wanted = Double.doubleToRawLongBits(value);
    long bits = 0;
    for (int j = 0; j < count; j++) {
      long difference = Double.doubleToRawLongBits(cells[start + j]) ^ wanted;
      bits = bits >>> 1 | ((difference - 1) & ~difference & Long.MIN_VALUE);
    }
    return bits >>> (Long.SIZE - count);
  }

  /** As {@link #where}, for any count, in as many words as {@code length} bits need. */
  static long[] ofRow(double[] cells, int start, int count, int length, double value) {
    long[] words = new long[(length + Long.SIZE - 1) / Long.SIZE];
    for (int j = 0; j < count; j += Long.SIZE) {
      words[j / Long.SIZE] = where(cells, start + j, Math.min(Long.SIZE, count - j), value);
    }
    return words;
  }
}
