package org.crossmul.engines.bilinear;

import org.crossmul.api.Matrix;
import org.crossmul.engines.fused.WeightedBlocks;

/** A matrix cut into rows×cols blocks, numbered row by row, with {@code across} in each row. */
record BlockView(Matrix matrix, int rows, int cols, int across) {
  Matrix block(int index) {
    return matrix.block(top(index), left(index), rows, cols);
  }

  /** Sets {@code blocks} to the terms of {@code sum}. */
  void select(Sum sum, WeightedBlocks blocks) {
    blocks.of(matrix, rows, cols);
    for (Sum.Term term : sum.terms()) {
      blocks.add(term.weight(), top(term.block()), left(term.block()));
    }
  }

  int top(int index) {
    return index / across * rows;
  }

  int left(int index) {
    return index % across * cols;
  }
}
