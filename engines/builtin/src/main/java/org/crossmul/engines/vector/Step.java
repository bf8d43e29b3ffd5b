package org.crossmul.engines.vector;

import org.crossmul.engines.fused.WeightedBlocks;

/**
 * The product in hand, and the panel of it that the threads are on: C[top.., :] += A[top..,
 * first..]·B[first.., :]. The calling thread writes it between parallel runs.
 */
final class Step {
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
