package org.crossmul.engines.vector;

import org.crossmul.engines.generation.AlsoFloat32;

/**
 * A movable window on an array, whose row i starts at {@code at + i * pitch} and is contiguous. The
 * kernels read its fields directly.
 */
@AlsoFloat32
final class Cursor {
  private static final double[] NOTHING = {};

  double[] data = NOTHING;
  int at;
  int pitch;

  /** The number of rows, for loops that take several at once and may be given fewer. */
  int rows;

  /** The number of columns, for a kernel whose last vector may overlap the one before. */
  int cols;

  Cursor over(double[] array, int start, int rowPitch) {
    data = array;
    at = start;
    pitch = rowPitch;
    return this;
  }

  /** Drops the array, so that an idle cursor does not keep it alive. */
  void clear() {
    data = NOTHING;
  }
}
