package org.crossmul.engines.bilinear;

import java.util.List;
import org.crossmul.api.Matrix;
import org.crossmul.engines.fused.RowAdder;
import org.crossmul.engines.parallel.WorkerPool;

/**
 * target ← p·x + q·y on equally shaped blocks, all stored by rows or all by columns. The target may
 * be x or y. With q = 0, y is not read.
 */
record Addition(Matrix target, double p, Matrix x, double q, Matrix y) {
  /** Cells for one thread at a time: enough to be worth giving to another thread. */
  private static final int CELLS_PER_PART = 1 << 15;

  static Addition sum(Matrix target, Matrix x, Matrix y) {
    return new Addition(target, 1, x, 1, y);
  }

  static Addition difference(Matrix target, Matrix x, Matrix y) {
    return new Addition(target, 1, x, -1, y);
  }

  /** target ← weight·x + beta·target. */
  static Addition update(Matrix target, double weight, Matrix x, double beta) {
    return new Addition(target, weight, x, beta, target);
  }

  static boolean isByRows(Matrix matrix) {
    return matrix.colStride() <= matrix.rowStride();
  }

  /** Runs every addition on one row before the next row, so that shared blocks stay in cache. */
  static void runAll(List<Addition> additions, Leaf leaf) {
    if (additions.isEmpty()) {
      return;
    }
    Matrix first = additions.get(0).target();
    if (isByRows(first)) {
      runByRows(additions, first.rows(), first.cols(), leaf);
    } else {
      List<Addition> transposed = additions.stream().map(Addition::transpose).toList();
      runByRows(transposed, first.cols(), first.rows(), leaf);
    }
  }

  private static void runByRows(List<Addition> additions, int rows, int cols, Leaf leaf) {
    RowAdder adder = leaf.adder();
    int band = Math.max(1, CELLS_PER_PART / cols);
    WorkerPool workers = leaf.workers();
    workers.run(
        (rows - 1) / band + 1,
        (part, worker) -> {
          int top = part * band;
          for (int i = 0; i < Math.min(band, rows - top); i++) {
            for (Addition sum : additions) {
              adder.add(sum.target, sum.p, sum.x, sum.q, sum.y, top + i);
            }
          }
        });
  }

  private Addition transpose() {
    return new Addition(target.transpose(), p, x.transpose(), q, y.transpose());
  }
}
