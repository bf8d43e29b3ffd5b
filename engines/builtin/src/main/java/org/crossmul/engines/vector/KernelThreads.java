package org.crossmul.engines.vector;

import org.crossmul.engines.generation.AlsoFloat32;
import org.crossmul.engines.parallel.WorkerPool;
import org.jspecify.annotations.Nullable;

/** The threads of one call, and the scratch memory of each. */
@AlsoFloat32
final class KernelThreads {
  /** The fewest multiplications that are worth giving to another thread. */
  private static final double WORK_PER_THREAD = 1 << 18;

  /** Bringing a cell from another cache takes about as long as this many multiplications. */
  private static final double CELL_COST = 8;

  private final WorkerPool pool;
  private final Kernels kernels;
  private final ThreadScratch callerScratch;

  /** Shared by all calls of an engine, because a helper thread serves one call at a time. */
  private final @Nullable ThreadScratch[] helperScratch;

  private int count;

  KernelThreads(WorkerPool pool, Kernels kernels, @Nullable ThreadScratch[] helperScratch) {
    this.pool = pool;
    this.kernels = kernels;
    this.callerScratch = new ThreadScratch(kernels);
    this.helperScratch = helperScratch;
  }

  /** Sets {@link #count} to the number of threads that an m×k×n product can keep busy. */
  void chooseFor(double m, double k, double n) {
    double work = m * k * n + CELL_COST * (m * k + k * n + m * n);
    count = (int) Math.max(1, Math.min(pool.freeThreads(), work / WORK_PER_THREAD));
  }

  int count() {
    return count;
  }

  void run(int parts, WorkerPool.Task task) {
    pool.run(parts, task);
  }

  /** Returns where a part starts when {@code rows} rows are cut into one part for each thread. */
  int firstRow(int part, int rows) {
    return WorkPartition.edge(part, count, VectorOps.GROUP, rows);
  }

  /** Returns the memory of a thread. Only that thread may ask for it. */
  ThreadScratch scratch(int worker) {
    ThreadScratch scratch = worker == 0 ? callerScratch : helperScratch[worker];
    if (scratch == null) {
      scratch = new ThreadScratch(kernels);
      helperScratch[worker] = scratch;
    }
    return scratch;
  }
}
