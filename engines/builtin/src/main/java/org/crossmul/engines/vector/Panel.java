package org.crossmul.engines.vector;

/**
 * A buffer for a packed block of A or B. The columns are cut into slivers of 2^shift, and each
 * sliver is stored row by row. A block of A is a single sliver.
 */
final class Panel {
  /**
   * An array's cells start 16 bytes in, and a large array starts on a cache line. Skipping 6 cells
   * then keeps every vector within one line.
   */
  private static final int START = Integer.getInteger("start", 6);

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
    // Rows are packed four at a time. One more keeps the slivers off each other's sets in L1.
    jump = Blocking.ceilDiv(rows, Lines.GROUP) * Lines.GROUP * width;
    reserve((((cols - 1) >> shift) + 1) * (jump + width));
  }

  private void reserve(int cells) {
    if (data.length < START + cells) {
      data = new double[START + cells + cells / 8];
    }
  }

  int index(int row, int col) {
    return START + row * pitch + col + (col >> shift) * jump;
  }
}
