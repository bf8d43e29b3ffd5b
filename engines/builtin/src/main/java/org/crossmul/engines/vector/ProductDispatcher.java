package org.crossmul.engines.vector;

import org.crossmul.api.Matrix;
import org.crossmul.engines.fused.WeightedBlocks;
import org.crossmul.engines.generation.AlsoFloat32;
import org.crossmul.engines.parallel.WorkerPool;

/**
 * Gives a product to {@link BlockedGemm} or, if it is thin, to a path that packs nothing. An
 * instance holds the memory of one call, and is reused so that a call allocates nothing.
 */
@AlsoFloat32
final class ProductDispatcher {
  private final int lanes;
  private final KernelWarmUp warmUp;
  private final Blocking blocking;
  private final KernelThreads threads;
  private final BlockedGemm blocked;
  private final WorkerPool.Task thinTask = this::multiplyThinRows;
  private WeightedBlocks a = new WeightedBlocks();
  private WeightedBlocks b = new WeightedBlocks();
  private final WeightedBlocks c = new WeightedBlocks();

  ProductDispatcher(Kernels kernels, Blocking blocking, KernelThreads threads) {
    this.lanes = kernels.lanes;
    this.warmUp = kernels.warmUp;
    this.blocking = blocking;
    this.threads = threads;
    this.blocked = new BlockedGemm(kernels, blocking, threads);
  }

  /** result ← alpha·left·right + beta·result. */
  void multiply(double alpha, Matrix left, Matrix right, double beta, Matrix result) {
    a.of(left, left.rows(), left.cols()).add(1, 0, 0);
    b.of(right, right.rows(), right.cols()).add(1, 0, 0);
    c.of(result, result.rows(), result.cols()).add(alpha, 0, 0, beta);
    if (c.rows() == 1) {
      transpose();
    }
    if (MatrixVector.suits(a, c) || ShortRows.suits(a, c, lanes)) {
      threads.chooseFor(c.rows(), a.cols(), c.cols());
      threads.run(threads.count(), thinTask);
    } else {
      orientForKernel();
      boolean rowMajor = b.colStride() == 1;
      multiplyInPanels(
          rowMajor ? blocking.depthFor(c.rows(), a.cols(), c.cols()) : blocking.depthFor(a.cols()));
    }
    forgetOperands();
  }

  /** As {@link org.crossmul.engines.fused.FusedMultiplier#multiply}. */
  void multiply(WeightedBlocks left, WeightedBlocks right, WeightedBlocks targets) {
    a.copy(left);
    b.copy(right);
    c.copy(targets);
    orientForKernel();
    multiplyInPanels(blocking.depthFor(a.cols()));
    forgetOperands();
  }

  private void multiplyInPanels(int maxKc) {
    int pc = 0;
    for (int kc; pc < a.cols() && !warmUp.isReadyFor(a, b); pc += kc) {
      kc = Math.min(maxKc, a.cols() - pc);
      long start = System.nanoTime();
      new PlainGemm(threads, a, b, c, pc, kc).multiply();
      warmUp.request(a, b, System.nanoTime() - start);
    }
    if (pc < a.cols()) {
      blocked.multiply(a, b, c, pc, maxKc);
    }
  }

  private void multiplyThinRows(int part, int worker) {
    int top = threads.firstRow(part, c.rows());
    int bottom = threads.firstRow(part + 1, c.rows());
    if (MatrixVector.suits(a, c)) {
      threads.scratch(worker).matrixVector.multiply(a, b, c, top, bottom);
    } else {
      threads.scratch(worker).shortRows.multiply(a, b, c, top, bottom);
    }
  }

  /** The kernel's vectors lie along the rows of C, so those should be contiguous. */
  private void orientForKernel() {
    if (c.rowStride() == 1 && (c.colStride() != 1 || c.cols() == 1)) {
      transpose();
    }
  }

  /** Changes the product to Cᵀ = Bᵀ·Aᵀ. */
  private void transpose() {
    WeightedBlocks left = b;
    b = a;
    a = left;
    a.transpose();
    b.transpose();
    c.transpose();
  }

  private void forgetOperands() {
    a.clear();
    b.clear();
    c.clear();
  }
}
