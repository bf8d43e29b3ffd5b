package org.crossmul.engines.vector;

import org.crossmul.api.Matrix;
import org.crossmul.engines.fused.WeightedBlocks;
import org.crossmul.engines.parallel.WorkerPool;

/**
 * The outer loops of a product, and the memory of one call. For each panel of A, the threads pack
 * it together, and then multiply it by blocks of B that each packs for itself.
 */
final class Product {
  private final Kernels kernels;
  private final Blocking blocking;
  private final KernelThreads crew;
  private final ThreadScratch own;
  private final WorkPartition grid;
  private final PanelStep step = new PanelStep();
  private int threads;

  // Made once, so that a call allocates nothing.
  private final WorkerPool.Task packing = this::packPart;
  private final WorkerPool.Task multiplying = this::multiplyPart;
  private final WorkerPool.Task matrixVector =
      (part, w) -> thinPart(worker(w).matrixVector(), part);
  private final WorkerPool.Task shortRows = (part, w) -> thinPart(worker(w).shortRows(), part);

  Product(Kernels kernels, Blocking blocking, KernelThreads crew) {
    this.kernels = kernels;
    this.blocking = blocking;
    this.crew = crew;
    this.own = new ThreadScratch(kernels);
    this.grid = new WorkPartition(kernels.cols);
  }

  /** C ← alpha·A·B + beta·C. */
  void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    step.a.of(a, a.rows(), a.cols()).add(1, 0, 0);
    step.b.of(b, b.rows(), b.cols()).add(1, 0, 0);
    step.c.of(c, c.rows(), c.cols()).add(alpha, 0, 0, beta);
    if (c.rows() == 1) {
      step.transpose();
    }
    if (MatrixVector.suits(step)) {
      multiplyThin(matrixVector);
    } else if (ShortRows.suits(step, kernels.lanes)) {
      multiplyThin(shortRows);
    } else {
      multiplyByPanels();
    }
    step.clear();
  }

  /** As {@link org.crossmul.engines.fused.FusedMultiplier#multiply}. */
  void multiply(WeightedBlocks a, WeightedBlocks b, WeightedBlocks c) {
    step.a.copy(a);
    step.b.copy(b);
    step.c.copy(c);
    multiplyByPanels();
    step.clear();
  }

  private void multiplyThin(WorkerPool.Task task) {
    step.rows = step.c.rows();
    threads = crew.threadsFor(step.rows, step.a.cols(), step.c.cols());
    crew.run(threads, threads, task);
  }

  private void multiplyByPanels() {
    step.turnRowsOfCContiguous();
    step.choosePacking(kernels.cols);
    int m = step.c.rows();
    int k = step.a.cols();
    int n = step.c.cols();
    int mc = step.packsA ? blocking.rowsFor(m) : m;
    int kc = blocking.depthFor(k);
    if (step.packsA) {
      step.panel.shapeAsStrips(mc);
    }
    threads = crew.threadsFor(mc, kc, n);
    for (step.top = 0; step.top < m; step.top += step.rows) {
      step.rows = Math.min(mc, m - step.top);
      grid.cut(step.rows, n, blocking.columnsAt(kc), threads);
      for (step.first = 0; step.first < k; step.first += step.depth) {
        step.depth = Math.min(kc, k - step.first);
        multiplyPanel();
      }
    }
  }

  private void multiplyPanel() {
    if (step.packsA) {
      crew.run(threads, threads, packing);
    }
    if (threads > 1) {
      grid.reset();
    }
    crew.run(threads, grid.parts(), multiplying);
  }

  private void thinPart(RowMultiplier multiplier, int part) {
    multiplier.multiply(step, firstRow(part), firstRow(part + 1));
  }

  private void packPart(int part, int worker) {
    worker(worker).blocks().packRows(step, firstRow(part), firstRow(part + 1));
  }

  private void multiplyPart(int part, int worker) {
    BlockMultiplier blocks = worker(worker).blocks();
    if (threads == 1) {
      blocks.start(step, grid.left(part), grid.right(part));
      blocks.multiply(step, 0, step.rows);
    } else {
      for (int next = part; next >= 0; next = grid.furthestBehind()) {
        multiplyBands(blocks, next);
      }
    }
    blocks.finish();
  }

  private void multiplyBands(BlockMultiplier blocks, int part) {
    int band = grid.claim(part);
    if (band < grid.bands(part)) {
      blocks.start(step, grid.left(part), grid.right(part));
    }
    for (; band < grid.bands(part); band = grid.claim(part)) {
      blocks.multiply(step, grid.row(part, band), grid.row(part, band + 1));
    }
  }

  /** Where a thread's share of the step's rows starts. */
  private int firstRow(int part) {
    return WorkPartition.edge(part, threads, VectorOps.GROUP, step.rows);
  }

  private ThreadScratch worker(int number) {
    return number == 0 ? own : crew.helper(number);
  }
}
