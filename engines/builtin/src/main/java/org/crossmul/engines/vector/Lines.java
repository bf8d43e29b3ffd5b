package org.crossmul.engines.vector;

/** Vector loops along contiguous lines: all that is not the micro-kernel. */
interface Lines {
  /** The lines that {@link #copy}, {@link #dots} and {@link #addLines} take at once. */
  int GROUP = 4;

  /**
   * Packs four lines as rows.
   *
   * @param length a whole number of vectors
   * @param add whether to add weight·from to the panel, and not to overwrite it
   */
  void copy(double weight, Cursor from, int length, Panel to, int at, boolean add);

  /** Packs one vector's worth of lines as columns, and is otherwise as {@link #copy}. */
  void transpose(double weight, Cursor from, int length, Panel to, int at, boolean add);

  /** Sets the first line of {@code to} ← weight·from + beta·to, reading it unless beta is 0. */
  void update(double weight, Cursor from, int length, double beta, Cursor to);

  /** Adds the inner products of four lines with the first line of x to {@code y[at..at+3]}. */
  void dots(Cursor lines, double[] x, int length, double[] y, int at);

  /** Adds four lines, weighted by {@code x[at..at+3]}, to y. */
  void addLines(Cursor lines, double[] x, int at, double[] y, int length);
}
