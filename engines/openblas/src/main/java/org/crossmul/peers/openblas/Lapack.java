package org.crossmul.peers.openblas;

import static org.crossmul.peers.support.Gemm.COLUMN_MAJOR;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.openblas.global.openblas_full;
import org.crossmul.api.Matrix;
import org.crossmul.peers.support.LuProvider;
import org.crossmul.peers.support.PackedLu;

/**
 * LAPACK's LU routines on one square matrix. LAPACKE's {@code _work} functions pass column-major
 * storage straight to them, with no transposition, scan for NaN or allocation.
 */
final class Lapack implements AutoCloseable {
  /**
   * The parallel {@code dgetrf} recurses with half a megabyte in each frame, which overruns a Java
   * thread's stack and kills the process. It gets a thread with a stack of this size.
   */
  private static final long DEEP_STACK_BYTES = 64L << 20;

  /** OpenBLAS factors a matrix of fewer cells on one thread, whatever its thread count. */
  private static final int LEAST_PARALLEL_CELLS = 10_000;

  /** Shared, so that the first run on each new input does not pay for a thread and its stack. */
  private static final ExecutorService DEEP_STACKS =
      Executors.newCachedThreadPool(Lapack::deepThread);

  private final int n;
  private final int threads;
  private final LapackMatrix a;
  private final IntPointer swaps;

  Lapack(Matrix matrix, int threads) {
    this.threads = threads;
    n = matrix.rows();
    a = new LapackMatrix(matrix);
    swaps = new IntPointer((long) n);
  }

  private static Thread deepThread(Runnable work) {
    Thread thread = new Thread(null, work, "openblas-lapack", DEEP_STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** A ← L and U. A zero pivot is no error here. */
  void factor() {
    call(n, () -> getrf(a.restored()));
  }

  /** Returns the workspace, in doubles, with which {@link #invert} runs at its best block size. */
  int inverseWorkspace() {
    try (DoublePointer size = new DoublePointer(1L)) {
      openblas_full.LAPACKE_dgetri_work(COLUMN_MAJOR, n, a.restored(), n, swaps, size, -1);
      return (int) size.get();
    }
  }

  /** A ← A⁻¹. */
  void invert(DoublePointer work, int length) {
    call(
        n,
        () -> {
          DoublePointer cells = a.restored();
          requirePivots(getrf(cells));
          requirePivots(
              openblas_full.LAPACKE_dgetri_work(COLUMN_MAJOR, n, cells, n, swaps, work, length));
        });
  }

  /** B ← A⁻¹·B. */
  void solve(LapackMatrix b, int columns) {
    call(
        Math.max(n, columns),
        () ->
            requirePivots(
                openblas_full.LAPACKE_dgesv_work(
                    COLUMN_MAJOR, n, columns, a.restored(), n, swaps, b.restored(), n)));
  }

  /** Returns what has become of A. */
  Matrix matrix() {
    return a.toMatrix();
  }

  /** Returns the factors. Step i swapped row i with row swaps[i], which counts from 1. */
  PackedLu factors() {
    int[] order = IntStream.range(0, n).toArray();
    for (int i = 0; i < n; i++) {
      int other = swaps.get(i) - 1;
      int row = order[i];
      order[i] = order[other];
      order[other] = row;
    }
    return new PackedLu(matrix(), order);
  }

  private int getrf(DoublePointer cells) {
    return openblas_full.LAPACKE_dgetrf_work(COLUMN_MAJOR, n, n, cells, n, swaps);
  }

  private static void requirePivots(int info) {
    if (info > 0) {
      throw LuProvider.singular(info - 1);
    }
    if (info < 0) {
      throw new IllegalStateException("LAPACK refused argument " + -info);
    }
  }

  /** Runs a routine whose widest matrix has that many columns. */
  private void call(int columns, Runnable routine) {
    if (threads == 1 || (long) n * columns < LEAST_PARALLEL_CELLS) {
      OpenBlas.THREADS.run(1, routine);
      return;
    }
    try {
      CompletableFuture.runAsync(() -> OpenBlas.THREADS.run(threads, routine), DEEP_STACKS).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  public void close() {

    a.close();
    swaps.close();
  }
}
