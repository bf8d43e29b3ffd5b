package org.crossmul.engines.vector;

import org.crossmul.engines.fused.WeightedBlocks;
import org.crossmul.engines.generation.AlsoFloat32;
import org.crossmul.engines.parallel.WorkerPool;

/**
 * Takes the place of {@link BlockedGemm} until {@link KernelWarmUp} has its kernels ready, one
 * panel of k at a time, so that a long product can change to the kernels on its way.
 */
@AlsoFloat32
final class PlainGemm implements WorkerPool.Task {
  private final KernelThreads threads;
  private final WeightedBlocks a;
  private final WeightedBlocks b;
  private final WeightedBlocks c;
  private final int pc;
  private final int kc;
  private final int down;
  private final int across;

  /** For the columns of A and rows of B from {@code pc} on, {@code kc} of them. */
  PlainGemm(
      KernelThreads threads, WeightedBlocks a, WeightedBlocks b, WeightedBlocks c, int pc, int kc) {
    this.threads = threads;
    this.a = a;
    this.b = b;
    this.c = c;
    this.pc = pc;
    this.kc = kc;
    down = Blocking.ceilDiv(c.rows(), PlainTile.ROWS);
    across = Blocking.ceilDiv(c.cols(), PlainTile.COLS);
  }

  void multiply() {
    threads.run(down * across, this);
  }

  @Override
  public void run(int part, int worker) {
    int top = WorkPartition.edge(part / across, down, 1, c.rows());
    int bottom = WorkPartition.edge(part / across + 1, down, 1, c.rows());
    int left = WorkPartition.edge(part % across, across, 1, c.cols());
    int right = WorkPartition.edge(part % across + 1, across, 1, c.cols());
    PlainTile tile = threads.scratch(worker).plainTile();
    tile.clear(top, bottom - top, left, right - left);
    tile.addProducts(a, b, pc, pc + kc);
    tile.addTo(c, pc == 0);
  }
}
