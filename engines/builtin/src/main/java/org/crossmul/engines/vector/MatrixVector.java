package org.crossmul.engines.vector;

import java.util.Arrays;
import org.crossmul.engines.fused.WeightedBlocks;
import org.crossmul.engines.generation.AlsoFloat32;

/**
 * One thread's share of y ← alpha·A·x + beta·y. Each cell of A is used once, so it is read in
 * place, in memory order: by inner products of its rows, or as a sum of its columns.
 */
@AlsoFloat32
final class MatrixVector {
  /** Pieces of x and y this long stay in L2, and keep the reads of A long. */
  private static final int PIECE = 4096;

  /** A loop over a shorter row or column costs more to start than to run. */
  private static final int SHORT_LINE = 16;

  private final VectorOps ops;
  private final int lanes;
  private final double[] x = new double[PIECE];
  private final double[] sums = new double[PIECE + VectorOps.GROUP];
  private final Cursor from = new Cursor();

  MatrixVector(Kernels kernels) {
    ops = kernels.ops;
    lanes = kernels.lanes;
  }

  /** Whether a product of single blocks is of this kind. */
  static boolean suits(WeightedBlocks a, WeightedBlocks c) {
    return c.cols() == 1 && (hasLongRows(a) || hasLongColumns(a));
  }

  private static boolean hasLongRows(WeightedBlocks a) {
    return a.colStride() == 1 && a.cols() >= SHORT_LINE;
  }

  private static boolean hasLongColumns(WeightedBlocks a) {
    return a.rowStride() == 1 && a.rows() >= SHORT_LINE;
  }

  /** Computes the rows of C from {@code top} up to {@code bottom}. */
  void multiply(WeightedBlocks a, WeightedBlocks b, WeightedBlocks c, int top, int bottom) {
    for (int i = top, rows; i < bottom; i += rows) {
      rows = Math.min(PIECE, bottom - i);
      sum(a, b, i, rows);
      for (int r = 0; r < rows; r++) {
        ScalarProduct.update(c.data(), c.index(0, i + r, 0), c.weight(0), sums[r], c.beta(0));
      }
    }
    from.clear();
  }

  private void sum(WeightedBlocks a, WeightedBlocks b, int top, int rows) {
    Arrays.fill(sums, 0, rows + VectorOps.GROUP, 0);
    for (int first = 0, depth; first < a.cols(); first += depth) {
      depth = Math.min(PIECE, a.cols() - first);
      for (int p = 0; p < depth; p++) {
        x[p] = b.data()[b.index(0, first + p, 0)];
      }
      int origin = a.index(0, top, first);
      boolean byRows = hasLongRows(a);
      int vectorRows = byRows ? rows : rows & -lanes;
      int vectorDepth = depth & (byRows ? -lanes : -VectorOps.GROUP);
      if (byRows) {
        addRows(a, origin, rows, vectorDepth);
      } else {
        addColumns(a, origin, vectorRows, vectorDepth);
      }
      for (int i = vectorDepth < depth ? 0 : vectorRows; i < rows; i++) {
        for (int p = i < vectorRows ? vectorDepth : 0; p < depth; p++) {
          double cell = a.data()[origin + i * a.rowStride() + p * a.colStride()];
          sums[i] = Math.fma(cell, x[p], sums[i]);
        }
      }
    }
  }

  private void addRows(WeightedBlocks a, int origin, int rows, int depth) {
    for (int i = 0; i < rows; i += VectorOps.GROUP) {
      from.over(a.data(), origin + i * a.rowStride(), a.rowStride());
      from.rows = rows - i;
      ops.dots(from, x, depth, sums, i);
    }
  }

  private void addColumns(WeightedBlocks a, int origin, int rows, int depth) {
    for (int p = 0; p < depth; p += VectorOps.GROUP) {
      from.over(a.data(), origin + p * a.colStride(), a.colStride());
      ops.addLines(from, x, p, sums, rows);
    }
  }
}
