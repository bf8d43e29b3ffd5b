package org.crossmul.engines.vector;

import java.util.Arrays;
import org.crossmul.engines.generation.AlsoFloat32;

/**
 * A buffer for a packed block of A or B. The columns are cut into slivers of 2^shift, and each
 * sliver is stored row by row. A block of A is a single sliver.
 */
@AlsoFloat32
final class Panel {
  /**
   * An array's cells start 16 bytes in, and a large array starts on a cache line. Skipping the rest
   * of that line then keeps every vector within one line.
   */
  private static final int START = Kernels.LINE - 16 / Double.BYTES;

  double[] data = {};
  int pitch;
  int shift;

  /** Added to the index for each sliver to the left of a column. */
  int jump;

  /** Reserves memory for {@code rows} rows of A. */
  void shapeAsStrips(int rows) {
    pitch = Kernels.A_PITCH;
    shift = Integer.SIZE - 1;
    jump = 0;
    // The kernel reads a whole strip, even if it uses only some of the rows.
    reserve((rows + Kernels.ROWS) * pitch);
  }

  /** Reserves memory for a block of B, in slivers whose {@code width} is a power of two. */
  void shapeAsSlivers(int rows, int cols, int width) {
    pitch = width;
    shift = Integer.numberOfTrailingZeros(width);
    // One unused row puts the slivers in different sets of L1.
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
      Arrays.fill(data, index(i, depth), index(i, padded(depth)), Kernels.NEUTRAL);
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

  boolean holdsStrips() {
    return pitch == Kernels.A_PITCH;
  }

  int index(int row, int col) {
    return START + row * pitch + col + (col >> shift) * jump;
  }
}
