package org.crossmul.engines.vector;

import org.crossmul.engines.fused.WeightedBlocks;

/**
 * The product in hand, and the panel of it that the threads are on: C[top.., :] += A[top..,
 * first..]·B[first.., :]. The calling thread writes it between parallel runs.
 */
final class PanelStep {
  /** A is read in place if its strips meet at most this many columns, or four slivers. */
  private static final int FEW_COLUMNS = 64;

  /** B is read in place if it spans at most this many cells, which stay in L1. */
  private static final int COMPACT = 4096;

  /** Or if it is used once and has at most this many rows, each a stream for the prefetcher. */
  private static final int FEW_STREAMS = 16;

  WeightedBlocks a = new WeightedBlocks();
  WeightedBlocks b = new WeightedBlocks();
  final WeightedBlocks c = new WeightedBlocks();

  /** The packed panel of A, whose row 0 is row {@link #top} of A. */
  final Panel panel = new Panel();

  boolean packsA;
  boolean packsB;
  int top;
  int rows;
  int first;
  int depth;

  /** The kernel's vectors lie along the rows of C. */
  void turnRowsOfCContiguous() {
    if (c.rowStride() == 1 && (c.colStride() != 1 || c.cols() == 1)) {
      transpose();
    }
  }

  /** Packs each operand unless the kernel can read it in place, and a copy would not repay. */
  void choosePacking(int tileCols) {
    boolean compact = (long) b.rows() * b.rowStride() <= COMPACT;
    boolean streamed = a.rows() <= Kernels.ROWS && b.rows() <= FEW_STREAMS;
    packsA = !isReadable(a) || b.cols() > Math.max(FEW_COLUMNS, 4 * tileCols);
    packsB = !isReadable(b) || b.cols() < tileCols || !(compact || streamed);
  }

  private static boolean isReadable(WeightedBlocks sum) {
    return sum.count() == 1 && sum.weight(0) == 1 && sum.colStride() == 1;
  }

  /** Turns to Cᵀ = Bᵀ·Aᵀ. */
  void transpose() {
    WeightedBlocks left = b;
    b = a;
    a = left;
    a.transpose();
    b.transpose();
    c.transpose();
  }

  /** Lets go of the caller's matrices. */
  void clear() {
    a.clear();
    b.clear();
    c.clear();
  }
}
