package org.crossmul.engines.vector;

import org.crossmul.engines.generation.AlsoFloat32;

/** The vector loops besides the micro-kernel. A line is a contiguous row or column. */
@AlsoFloat32
interface VectorOps {
  /** The lines that {@link RowCopier}, {@link #dots} and {@link #addLines} take at once. */
  int GROUP = 4;

  /** As {@link RowCopier#copy}, but packs as many lines as a vector has lanes, as columns. */
  void transpose(double weight, Cursor from, int length, Panel to, int at, boolean add);

  /** Sets the first line of {@code to} ← weight·from + beta·to, reading it unless beta is 0. */
  void update(double weight, Cursor from, int length, double beta, Cursor to);

  /**
   * Adds the inner products of four lines with x, in whole vectors, to {@code y[at..at+3]}. Where
   * there are fewer lines, the last is repeated.
   */
  void dots(Cursor lines, double[] x, int length, double[] y, int at);

  /** Adds four lines, weighted by {@code x[at..at+3]}, to y, in whole vectors. */
  void addLines(Cursor lines, double[] x, int at, double[] y, int length);

  /**
   * Multiplies each of the lines, {@code depth} ≤ 4 long, by the matrix whose rows are the vectors
   * of b. Each result is stored as a whole vector, whose unused lanes the next overwrites.
   */
  void shortRows(Cursor lines, int depth, double[] b, Cursor to);
}
