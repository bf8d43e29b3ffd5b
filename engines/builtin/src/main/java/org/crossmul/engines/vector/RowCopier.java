package org.crossmul.engines.vector;

import org.crossmul.engines.generation.AlsoFloat32;

/** The vector loop that packs contiguous rows into a {@link Panel} of one pitch. */
@AlsoFloat32
interface RowCopier {
  /** The vectors of each row that are copied at once. */
  int VECTORS = 2;

  /** What one copy of the loop is compiled for. */
  record Layout(int bits, int pitch) {}

  /**
   * Packs {@link VectorOps#GROUP} rows. Where there are fewer, the last is repeated.
   *
   * @param length a multiple of {@link #VECTORS} vectors
   * @param at the index of the first row's first cell in the panel
   * @param add whether to add weight·from to the panel, and not to overwrite it
   */
  void copy(double weight, Cursor from, int length, Panel to, int at, boolean add);
}
