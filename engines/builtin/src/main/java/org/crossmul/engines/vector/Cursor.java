package org.crossmul.engines.vector;

/**
 * A movable window on an array, whose line i starts at {@code at + i * pitch} and is contiguous.
 * The kernels read its fields directly.
 */
final class Cursor {
  private static final double[] NOTHING = {};

  double[] data = NOTHING;
  int at;
  int pitch;

  /** The number of lines, for the loops that may be given fewer than they take at once. */
  int rows;

  Cursor over(double[] array, int start, int linePitch) {
    data = array;
    at = start;
    pitch = linePitch;
    return this;
  }

  /** Lets go of the array, so that a spare cursor does not keep it alive. */
  void clear() {
    data = NOTHING;
  }
}
