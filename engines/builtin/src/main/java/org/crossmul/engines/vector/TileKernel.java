package org.crossmul.engines.vector;

import org.crossmul.engines.generation.AlsoFloat32;

/** Multiplies a strip of A by a sliver of B, with the sums for one tile of C held in registers. */
@AlsoFloat32
abstract class TileKernel {
  /**
   * What one copy of the kernel is compiled for.
   *
   * @param rows 4 or 6
   * @param vectors the tile's width, from 1 to 4
   * @param packed whether A and B both lie in {@link Panel}s, so that their pitches are constants
   */
  record Shape(int bits, int rows, int vectors, boolean packed) {}

  final int rows;
  final int cols;

  TileKernel(Shape shape) {
    rows = shape.rows();
    cols = shape.vectors() * shape.bits() / Double.SIZE;
  }

  /**
   * Adds the product to a whole tile of every target.
   *
   * @param left the strip; where it has too few rows, the tile's last rows are meaningless
   * @param cell the distance from a target's first cell to the tile's
   */
  abstract void multiply(Cursor left, Cursor right, int depth, Target targets, int cell);
}
