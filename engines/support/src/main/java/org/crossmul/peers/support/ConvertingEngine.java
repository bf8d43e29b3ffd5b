package org.crossmul.peers.support;

import java.util.List;
import java.util.function.IntFunction;
import org.crossmul.api.DenseEngine;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSettings;
import org.crossmul.api.Matrix;
import org.crossmul.api.PreparedCall;

/**
 * An engine for a library that multiplies only its own matrix types. Every product goes through
 * {@link #convert}, so the call that is verified is the call that is timed.
 */
public abstract class ConvertingEngine extends DenseEngine {
  /** The most threads that one call uses. */
  protected final int threads;

  private final IntFunction<ConvertingEngine> withThreads;

  /** Makes an engine whose {@link #configure} calls {@code withThreads}. */
  protected ConvertingEngine(int threads, IntFunction<ConvertingEngine> withThreads) {
    this.threads = threads;
    this.withThreads = withThreads;
  }

  @Override
  public final List<EngineOption> options() {
    return List.of(EngineOption.THREADS);
  }

  @Override
  public final ConvertingEngine configure(EngineSettings settings) {
    return withThreads.apply(settings.threads().orElse(threads));
  }

  /** Copies A and B, which match and are not empty, into the library's storage. */
  protected abstract PreparedCall<Matrix> convert(Matrix a, Matrix b);

  @Override
  public final PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
    boolean ordinary = a.cols() == b.rows() && !a.isEmpty() && !b.isEmpty();
    return ordinary ? convert(a, b) : super.prepare(a, b);
  }

  @Override
  protected final void multiplyDense(int m, int k, int n, double[] a, double[] b, double[] c) {
    try (PreparedCall<Matrix> product = convert(rowMajor(a, m, k), rowMajor(b, k, n))) {
      product.run();
      rowMajor(c, m, n).copyFrom(product.result());
    }
  }

  private static Matrix rowMajor(double[] cells, int rows, int cols) {
    return Matrix.wrap(cells, 0, rows, cols, cols, 1);
  }
}
