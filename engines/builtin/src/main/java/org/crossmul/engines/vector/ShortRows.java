package org.crossmul.engines.vector;

import org.crossmul.engines.fused.WeightedBlocks;
import org.crossmul.engines.generation.AlsoFloat32;

/**
 * One thread's share of a product whose B fits four registers, such as many points times a 3×3
 * matrix. Each row of the product is one vector. The rows are stored end to end, and added to C in
 * one loop.
 */
@AlsoFloat32
final class ShortRows {
  /** This many rows of A, of the product and of C stay in L1. */
  private static final int ROWS = 128;

  private final VectorOps ops;
  private final int lanes;
  private final double[] right;
  private final Cursor left = new Cursor();
  private final Cursor product = new Cursor();
  private final Cursor target = new Cursor();

  ShortRows(Kernels kernels) {
    ops = kernels.ops;
    lanes = kernels.lanes;
    right = new double[VectorOps.GROUP * lanes];
    product.data = new double[ROWS * lanes];
  }

  /** Whether a product of single blocks is of this kind. */
  static boolean suits(WeightedBlocks a, WeightedBlocks c, int lanes) {
    boolean dense = c.colStride() == 1 && c.rowStride() == c.cols();
    return dense && c.cols() <= lanes && a.cols() <= VectorOps.GROUP && a.colStride() == 1;
  }

  /** Computes the rows of C from {@code top} up to {@code bottom}. */
  void multiply(WeightedBlocks a, WeightedBlocks b, WeightedBlocks c, int top, int bottom) {
    for (int p = 0; p < a.cols(); p++) {
      for (int j = 0; j < c.cols(); j++) {
        right[p * lanes + j] = b.data()[b.index(0, p, j)];
      }
    }
    left.over(a.data(), 0, a.rowStride());
    product.pitch = c.cols();
    target.data = c.data();
    for (int i = top; i < bottom; i += left.rows) {
      left.rows = Math.min(ROWS, bottom - i);
      left.at = a.index(0, i, 0);
      target.at = c.index(0, i, 0);
      ops.shortRows(left, a.cols(), right, product);
      ops.update(c.weight(0), product, left.rows * c.cols(), c.beta(0), target);
    }
    left.clear();
    target.clear();
  }
}
