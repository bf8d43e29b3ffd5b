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
   * @param overlaps whether the last vector can move left, over its neighbour, to end at any column
   */
  record Shape(int bits, int rows, int vectors, boolean packed, boolean overlaps) {}

  final int rows;
  final int cols;

  /** The fewest columns that it can write. */
  final int fewestCols;

  TileKernel(Shape shape) {
    int lanes = shape.bits() / Double.SIZE;
    rows = shape.rows();
    cols = shape.vectors() * lanes;
    fewestCols = shape.overlaps() ? cols - lanes : cols;
  }

  /**
   * Adds the product to a whole tile of every target.
   *
   * @param left the strip; where it has too few rows, the tile's last rows are meaningless
   * @param right the sliver, of {@link #fewestCols} to {@link #cols} columns
   * @param cell the distance from a target's first cell to the tile's
   */
  abstract void multiply(Cursor left, Cursor right, int depth, Target targets, int cell);
}
