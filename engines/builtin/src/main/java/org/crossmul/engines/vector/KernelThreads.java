package org.crossmul.engines.vector;

import java.util.Arrays;
import org.crossmul.engines.parallel.WorkerPool;
import org.jspecify.annotations.Nullable;

/** An engine's threads, and the memory that each helper keeps for itself. */
final class KernelThreads {
  /** The multiplications that repay handing work to another thread. */
  private static final double WORK_PER_THREAD = 1 << 18;

  /** Bringing a cell from another cache takes about as long as this many multiplications. */
  private static final double CELL_COST = 8;

  private final WorkerPool pool;
  private final @Nullable ThreadScratch[] helpers;
  private final Tuning tuning;

  KernelThreads(WorkerPool pool, Tuning tuning) {
    this.pool = pool;
    this.tuning = tuning;
    this.helpers = new ThreadScratch[pool.threads()];
  }

  WorkerPool pool() {
    return pool;
  }

  /** Returns how many threads an m×k×n product can keep busy. */
  int threadsFor(double m, double k, double n) {
    double work = m * k * n + CELL_COST * (m * k + k * n + m * n);
    return (int) Math.max(1, Math.min(pool.threads(), work / WORK_PER_THREAD));
  }

  /** Runs the parts, on the calling thread alone if {@code threads} is 1. */
  void run(int threads, int parts, WorkerPool.Task task) {
    if (threads > 1) {
      pool.run(parts, task);
      return;
    }
    for (int part = 0; part < parts; part++) {
      task.run(part, 0);
    }
  }

  /** Returns the memory of a helper, which alone may ask for it. */
  ThreadScratch helper(int number) {
    ThreadScratch helper = helpers[number];
    if (helper == null) {
      helper = new ThreadScratch(tuning.kernels());
      helpers[number] = helper;
    }
    return helper;
  }

  void close() {
    pool.close();
    Arrays.fill(helpers, null);
  }
}
