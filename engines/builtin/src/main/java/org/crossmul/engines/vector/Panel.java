package org.crossmul.engines.vector;

import java.util.Arrays;

/**
 * A buffer for a packed block of A or B. The columns are cut into slivers of 2^shift, and each
 * sliver is stored row by row. A block of A is a single sliver.
 */
final class Panel {
  /**
   * An array's cells start 16 bytes in, and a large array starts on a cache line. Skipping 6 cells
   * then keeps every vector within one line.
   */
  private static final int START = 6;

  double[] data = {};
  int pitch;
  int shift;

  /** Sliver s + 1 starts this far past where sliver s would go on. */
  int jump;

  /** Makes room for {@code rows} rows of A. */
  void shapeAsStrips(int rows) {
    pitch = Kernels.A_PITCH;
    shift = Integer.SIZE - 1;
    jump = 0;
    // The kernel reads a whole strip, however few of its rows count.
    reserve((rows + Kernels.ROWS) * pitch);
  }

  /** Makes room for a block of B, in slivers whose {@code width} is a power of two. */
  void shapeAsSlivers(int rows, int cols, int width) {
    pitch = width;
    shift = Integer.numberOfTrailingZeros(width);
    // A spare row keeps the slivers off each other's sets in L1.
    jump = padded(rows) * width;
    reserve((((cols - 1) >> shift) + 1) * (jump + width));
  }

  private void reserve(int cells) {
    if (data.length < START + cells) {
      data = new double[START + cells + cells / 8];
    }
  }

  /** Pads some rows of A with zeros, from {@code depth} to a multiple of four columns. */
  void padStrips(int from, int to, int depth) {
    for (int i = from; i < to && depth != padded(depth); i++) {
      Arrays.fill(data, index(i, depth), index(i, padded(depth)), 0);
    }
  }

  /** Pads the slivers of B with zeros, from {@code depth} to a multiple of four rows. */
  void padSlivers(int depth, int cols) {
    for (int j = 0; j < cols && depth != padded(depth); j += pitch) {
      Arrays.fill(data, index(depth, j), index(padded(depth), j), 0);
    }
  }

  /** Packing and the unrolled kernel both take four steps at a time. */
  private static int padded(int depth) {
    return (depth + 3) & -4;
  }

  int index(int row, int col) {
    return START + row * pitch + col + (col >> shift) * jump;
  }
}
