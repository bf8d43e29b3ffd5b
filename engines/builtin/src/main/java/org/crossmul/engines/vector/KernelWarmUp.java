package org.crossmul.engines.vector;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.crossmul.api.Matrix;
import org.crossmul.api.SteadyState;
import org.crossmul.engines.fused.WeightedBlocks;
import org.crossmul.engines.generation.AlsoFloat32;
import org.crossmul.engines.parallel.WorkerPool;

/**
 * Gets the kernels of one width compiled on a thread of its own, while {@link PlainGemm} does their
 * work. Until C2 has compiled it, a kernel is far slower than plain Java. Each takes C2 about a
 * tenth of a second, so only those that a product has needed are warmed up.
 *
 * <p>A set of kernels is an int. Bit v − 1 is the edge kernel of v vectors; the packed family's
 * bits come after those of the family that reads in place.
 */
@AlsoFloat32
final class KernelWarmUp implements Runnable {
  private static final int WHOLE = 1 << 4;
  private static final int SHORTER = 1 << 5;
  private static final int FAMILY_BITS = 6;
  private static final int TRANSPOSER = 1 << 2 * FAMILY_BITS;
  private static final int ALL = -1;

  /** A program that multiplies for less than this is better off without the compiler's load. */
  private static final long WORTH_NANOS = TimeUnit.MILLISECONDS.toNanos(120);

  /** After this a kernel is used as it is. */
  private static final long LIMIT_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** Between rounds of calls the processor is left to the compiler. */
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(1);

  private static final int CALLS_PER_ROUND = 32;

  /** A compiled product takes under a third of this for each vector FMA, and another far more. */
  private static final long NANOS_PER_FMA = 6;

  private static final int DEPTH = 48;

  private final Kernels kernels;
  private volatile int ready;

  // Guarded by this.
  private int wanted;
  private long plainNanos;
  private boolean running;

  KernelWarmUp(Kernels kernels) {
    this.kernels = kernels;
    // Emulated vectors never get fast, and are asked for only to be tested.
    ready = kernels.bits > VectorSupport.BITS ? ALL : 0;
  }

  /** Returns the set of kernels that {@link BlockedGemm} calls for A·B. */
  private int needs(WeightedBlocks a, WeightedBlocks b) {
    int lastRows = a.rows() % Kernels.ROWS;
    int lastCols = b.cols() & (kernels.cols - 1);
    int tiles = lastCols == 0 ? 0 : 1 << (lastCols - 1) / kernels.lanes;
    if (b.cols() >= kernels.cols) {
      tiles |= lastRows == 0 || lastRows > Kernels.FEWER_ROWS ? WHOLE : WHOLE | SHORTER;
    }
    boolean packed = BlockedGemm.packsA(a, b, kernels) && BlockedGemm.packsB(a, b, kernels);
    boolean transposes = a.colStride() != 1 || b.colStride() != 1;
    return (packed ? tiles << FAMILY_BITS : tiles) | (transposes ? TRANSPOSER : 0);
  }

  /** Returns whether A·B goes to the kernels. Once it does, it always will. */
  boolean isReadyFor(WeightedBlocks a, WeightedBlocks b) {
    if (ready == ALL || (needs(a, b) & ~ready) == 0) {
      return true;
    }
    if (SteadyState.isRequired()) {
      markReady(ALL);
    }
    return ready == ALL;
  }

  /** Asks for the kernels of A·B, after {@code nanos} were spent on it in plain Java. */
  synchronized void request(WeightedBlocks a, WeightedBlocks b, long nanos) {
    wanted |= needs(a, b);
    plainNanos += nanos;
    if (plainNanos >= WORTH_NANOS && !running) {
      Thread thread = new Thread(null, this, "crossmul-warm-up", 0, false);
      thread.setDaemon(true);
      thread.start();
      running = true;
    }
  }

  @Override
  public void run() {
    try (WorkerPool alone = new WorkerPool(1)) {
      var threads = new KernelThreads(alone, kernels, new ThreadScratch[1]);
      var gemm = new BlockedGemm(kernels, Blocking.FITTING, threads);
      for (int kernel = next(); kernel != 0; kernel = next()) {
        warmUp(gemm, kernel);
        markReady(kernel);
      }
    } catch (OutOfMemoryError causedByTheProgram) {
      markReady(ALL);
    }
  }

  private synchronized int next() {
    int kernel = Integer.highestOneBit(wanted & ~ready);
    running = kernel != 0;
    return kernel;
  }

  private synchronized void markReady(int set) {
    ready |= set;
  }

  /**
   * Repeats a small product that this kernel does most of, until it is fast. It has sums, two
   * targets and a ragged edge, so that the compiler leaves out no branch that a later one takes.
   */
  private void warmUp(BlockedGemm gemm, int kernel) {
    boolean packed = kernel >> FAMILY_BITS != 0;
    int tile = kernel == TRANSPOSER ? WHOLE : packed ? kernel >> FAMILY_BITS : kernel;
    int vectors = Integer.numberOfTrailingZeros(tile) + 1;
    int m = tile == SHORTER ? 2 * Kernels.FEWER_ROWS - 1 : 2 * Kernels.ROWS - 1;
    int n = tile >= WHOLE ? 2 * kernels.cols : vectors * kernels.lanes - (vectors > 1 ? 1 : 0);
    WeightedBlocks a = sum(m, DEPTH, packed ? 2 : 1, kernel == TRANSPOSER);
    WeightedBlocks b = sum(DEPTH, n, 2, false);
    WeightedBlocks c = sum(m, n, 2, false);
    long allowed = NANOS_PER_FMA * m * DEPTH * (1 + Blocking.ceilDiv(n, kernels.lanes));
    long start = System.nanoTime();
    long nanos = Long.MAX_VALUE;
    for (int calls = 1; nanos > allowed && System.nanoTime() - start < LIMIT_NANOS; calls++) {
      if (calls % CALLS_PER_ROUND == 0) {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
      long before = System.nanoTime();
      gemm.multiply(a, b, c, 0, DEPTH / 2);
      nanos = System.nanoTime() - before;
    }
  }

  private static WeightedBlocks sum(int rows, int cols, int terms, boolean transposed) {
    Matrix whole =
        transposed
            ? Matrix.zeros(cols, terms * rows).transpose()
            : Matrix.zeros(terms * rows, cols);
    WeightedBlocks sum = new WeightedBlocks().of(whole, rows, cols);
    for (int t = 0; t < terms; t++) {
      sum.add(1, t * rows, 0, 0);
    }
    return sum;
  }
}
