package org.crossmul.peers.openblas;

import static org.bytedeco.openblas.global.openblas_full.LAPACKE_dgesv_work;
import static org.bytedeco.openblas.global.openblas_full.LAPACKE_dgetrf_work;
import static org.bytedeco.openblas.global.openblas_full.LAPACKE_dgetri_work;
import static org.crossmul.peers.support.Gemm.COLUMN_MAJOR;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.crossmul.api.Matrix;
import org.crossmul.api.NumberType;
import org.crossmul.api.PreparedCall;
import org.crossmul.peers.support.LuProvider;
import org.crossmul.peers.support.PackedLu;

/**
 * LAPACK's LU routines on one square matrix. LAPACKE's {@code _work} functions pass column-major
 * storage straight to them, with no transposition, scan for NaN or allocation.
 */
final class Lapack {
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

  /** Prepares A ← L and U. A zero pivot is not an error here. */
  PreparedCall<PackedLu> factor() {
    return prepare(n, () -> getrf(a.restored()), this::factors, () -> {});
  }

  /** Prepares A ← A⁻¹. */
  PreparedCall<Matrix> invert() {
    int length = inverseWorkspace();
    MallocArray workspace = new MallocArray(NumberType.FLOAT64, length);
    DoublePointer work = (DoublePointer) workspace.at(0);
    Runnable routine =
        () -> {
          DoublePointer cells = a.restored();
          requirePivots(getrf(cells));
          requirePivots(LAPACKE_dgetri_work(COLUMN_MAJOR, n, cells, n, swaps, work, length));
        };
    return prepare(n, routine, a::toMatrix, workspace::close);
  }

  /** Returns the workspace, in doubles, with which {@code dgetri} runs at its best block size. */
  private int inverseWorkspace() {
    try (DoublePointer size = new DoublePointer(1L)) {
      LAPACKE_dgetri_work(COLUMN_MAJOR, n, a.restored(), n, swaps, size, -1);
      return (int) size.get();
    }
  }

  /** Prepares B ← A⁻¹·B. */
  PreparedCall<Matrix> solve(Matrix rightSide) {
    LapackMatrix b = new LapackMatrix(rightSide);
    int cols = rightSide.cols();
    Runnable routine =
        () ->
            requirePivots(
                LAPACKE_dgesv_work(COLUMN_MAJOR, n, cols, a.restored(), n, swaps, b.restored(), n));
    return prepare(Math.max(n, cols), routine, b::toMatrix, b::close);
  }

  /** Returns the factors. Step i swapped row i with row swaps[i], which counts from 1. */
  private PackedLu factors() {
    int[] order = IntStream.range(0, n).toArray();
    for (int i = 0; i < n; i++) {
      int other = swaps.get(i) - 1;
      int row = order[i];
      order[i] = order[other];
      order[other] = row;
    }
    return new PackedLu(a.toMatrix(), order);
  }

  private int getrf(DoublePointer cells) {
    return LAPACKE_dgetrf_work(COLUMN_MAJOR, n, n, cells, n, swaps);
  }

  private static void requirePivots(int info) {
    if (info > 0) {
      throw LuProvider.singular(info - 1);
    }
    if (info < 0) {
      throw new IllegalStateException("LAPACK refused argument " + -info);
    }
  }

  /** Prepares a routine whose widest matrix has {@code columns}. Closing it frees A too. */
  private <R> PreparedCall<R> prepare(
      int columns, Runnable routine, Supplier<R> result, Runnable release) {
    return PreparedCall.of(
        () -> call(columns, routine),
        result,
        () -> {
          a.close();
          swaps.close();
          release.run();
        });
  }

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
}
