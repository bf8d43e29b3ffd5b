package org.crossmul.engines.bilinear;

import java.util.ArrayList;
import java.util.List;
import org.crossmul.api.Matrix;
import org.crossmul.engines.fused.WeightedBlocks;
import org.crossmul.engines.scheme.Side;

/**
 * The temporaries of one call, kept for the next: at most one block each of A, B and C per level,
 * allocated on first use. When sizes halve that is less than 3·(1/4 + 1/16 + …)·n² = n² doubles.
 */
final class Workspace {
  private static final int SIDES = Side.values().length;
  private static final double[] NONE = {};

  final WeightedBlocks left = new WeightedBlocks();
  final WeightedBlocks right = new WeightedBlocks();
  final WeightedBlocks targets = new WeightedBlocks();

  private final List<double[]> slots = new ArrayList<>();

  /** Returns a temporary, not cleared, shaped and laid out like a block of {@code like}. */
  @SuppressWarnings("EnumOrdinal") // The ordinal only picks a slot, and never leaves this class.
  Matrix block(int level, Side side, BlockView like) {
    int rows = like.rows();
    int cols = like.cols();
    double[] cells = slot(level * SIDES + side.ordinal(), rows * cols);
    return Addition.isByRows(like.matrix())
        ? Matrix.wrap(cells, 0, rows, cols, cols, 1)
        : Matrix.wrap(cells, 0, rows, cols, 1, rows);
  }

  private double[] slot(int index, int length) {
    while (slots.size() <= index) {
      slots.add(NONE);
    }
    if (slots.get(index).length < length) {
      // The old array is dropped first, so that the heap need not hold both.
      slots.set(index, NONE);
      slots.set(index, new double[length]);
    }
    return slots.get(index);
  }

  /** Drops the references to the caller's matrices. */
  void forgetOperands() {
    left.clear();
    right.clear();
    targets.clear();
  }
}
