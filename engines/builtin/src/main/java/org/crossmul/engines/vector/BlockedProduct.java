package org.crossmul.engines.vector;

import org.crossmul.api.Matrix;
import org.crossmul.engines.fused.WeightedBlocks;
import org.crossmul.engines.parallel.WorkerPool;

/**
 * The outer loops of a product, and the memory of one call. For each panel of A, the threads pack
 * it together, and then multiply it by the blocks of B that they pack each for itself.
 */
final class BlockedProduct {
  private static final int IN_PLACE_A = Integer.getInteger("ipa", 64);
  private static final int IN_PLACE_B = Integer.getInteger("ipb", 4096);

  private final Blocking blocking;
  private final Crew crew;
  private final int tileCols;
  private final BlockMultiplier own;
  private final Step step = new Step();
  private final Grid grid;
  private final WorkerPool.Task packing = this::packPart;
  private final WorkerPool.Task multiplying = this::multiplyPart;
  private int packingParts;

  BlockedProduct(Kernels kernels, Blocking blocking, Crew crew) {
    this.blocking = blocking;
    this.crew = crew;
    this.tileCols = kernels.cols;
    this.own = new BlockMultiplier(kernels);
    this.grid = new Grid(kernels.cols, blocking.nc());
  }

  /** C ← alpha·A·B + beta·C. */
  void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    step.a.of(a, a.rows(), a.cols()).add(1, 0, 0);
    step.b.of(b, b.rows(), b.cols()).add(1, 0, 0);
    step.c.of(c, c.rows(), c.cols()).add(alpha, 0, 0, beta);
    run();
  }

  /** As {@link org.crossmul.engines.fused.FusedMultiplier#multiply}. */
  void multiply(WeightedBlocks a, WeightedBlocks b, WeightedBlocks c) {
    step.a.copy(a);
    step.b.copy(b);
    step.c.copy(c);
    run();
  }

  private void run() {
    if (step.c.colStride() != 1 && step.c.rowStride() == 1) {
      step.transpose();
    }
    int m = step.c.rows();
    int k = step.a.cols();
    int n = step.c.cols();
    step.packsA = !isReadable(step.a) || n > IN_PLACE_A;
    step.packsB = !isReadable(step.b) || n < tileCols || (long) k * step.b.rowStride() > IN_PLACE_B;
    int mc = Blocking.evenPiece(m, blocking.mc(), Kernels.ROWS);
    int kc = Blocking.evenPiece(k, blocking.kc(), Math.min(8, Integer.lowestOneBit(blocking.kc())));
    if (step.packsA) {
      step.panel.shapeAsStrips(mc);
    }
    int threads = crew.threadsFor(mc, kc, n);
    for (step.top = 0; step.top < m; step.top += step.rows) {
      step.rows = Math.min(mc, m - step.top);
      grid.cut(step.rows, n, threads);
      packingParts = threads;
      for (step.first = 0; step.first < k; step.first += step.depth) {
        step.depth = Math.min(kc, k - step.first);
        if (step.packsA) {
          crew.run(threads, packingParts, packing);
        }
        crew.run(threads, grid.parts(), multiplying);
      }
    }
    step.clear();
  }

  /** Whether the kernel can read this operand where it lies. */
  private static boolean isReadable(WeightedBlocks sum) {
    return sum.count() == 1 && sum.weight(0) == 1 && sum.colStride() == 1;
  }

  private void packPart(int part, int worker) {
    int groups = Blocking.ceilDiv(step.rows, Lines.GROUP);
    multiplier(worker)
        .packRows(
            step,
            Grid.edge(part, packingParts, groups, Lines.GROUP, step.rows),
            Grid.edge(part + 1, packingParts, groups, Lines.GROUP, step.rows));
  }

  private void multiplyPart(int part, int worker) {
    multiplier(worker)
        .multiply(step, grid.top(part), grid.bottom(part), grid.left(part), grid.right(part));
  }

  private BlockMultiplier multiplier(int worker) {
    return worker == 0 ? own : crew.multiplier(worker);
  }
}
