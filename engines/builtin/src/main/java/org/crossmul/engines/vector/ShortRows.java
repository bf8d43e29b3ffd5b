package org.crossmul.engines.vector;

import org.crossmul.engines.fused.WeightedBlocks;

/**
 * One thread's share of a product whose B fits four registers, such as many points times a 3×3
 * matrix. Each row of the product is one vector. They are gathered end to end, and added to C as
 * one long line.
 */
final class ShortRows implements RowMultiplier {
  /** This many rows of A, of the product and of C stay in L1. */
  private static final int ROWS = 128;

  private final VectorOps lines;
  private final int lanes;
  private final double[] right;
  private final Cursor left = new Cursor();
  private final Cursor product = new Cursor();
  private final Cursor target = new Cursor();

  ShortRows(Kernels kernels) {
    lines = kernels.lines;
    lanes = kernels.lanes;
    right = new double[VectorOps.GROUP * lanes];
    product.data = new double[ROWS * lanes];
  }

  /** Whether a product of single blocks is of this kind. */
  static boolean suits(PanelStep step, int lanes) {
    WeightedBlocks c = step.c;
    boolean dense = c.colStride() == 1 && c.rowStride() == c.cols();
    return dense
        && c.cols() <= lanes
        && step.a.cols() <= VectorOps.GROUP
        && step.a.colStride() == 1;
  }

  @Override
  public void multiply(PanelStep step, int top, int bottom) {
    WeightedBlocks a = step.a;
    WeightedBlocks c = step.c;
    for (int p = 0; p < a.cols(); p++) {
      for (int j = 0; j < c.cols(); j++) {
        right[p * lanes + j] = step.b.data()[step.b.index(0, p, j)];
      }
    }
    left.over(a.data(), 0, a.rowStride());
    product.pitch = c.cols();
    target.data = c.data();
    for (int i = top; i < bottom; i += left.rows) {
      left.rows = Math.min(ROWS, bottom - i);
      left.at = a.index(0, i, 0);
      target.at = c.index(0, i, 0);
      lines.shortRows(left, a.cols(), right, product);
      lines.update(c.weight(0), product, left.rows * c.cols(), c.beta(0), target);
    }
    left.clear();
    target.clear();
  }
}
