package org.crossmul.peers.openblas;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas_full;
import org.crossmul.api.EngineSettings;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.NumberType;
import org.crossmul.peers.support.Gemm;

/** OpenBLAS's {@code cblas_dgemm}. */
public final class OpenBlasEngine extends AbstractOpenBlasEngine<Matrix>
    implements MultiplicationEngine {
  /** Makes one that uses every processor. */
  public OpenBlasEngine() {
    this(Runtime.getRuntime().availableProcessors());
  }

  private OpenBlasEngine(int threads) {
    super(NumberType.FLOAT64, threads);
  }

  @Override
  public MultiplicationEngine configure(EngineSettings settings) {
    return new OpenBlasEngine(settings.threads().orElse(threads));
  }

  @Override
  void gemm(Gemm g, double alpha, Pointer a, Pointer b, double beta, Pointer c) {
    openblas_full.cblas_dgemm(
        g.order(),
        g.transA(),
        g.transB(),
        g.m(),
        g.n(),
        g.k(),
        alpha,
        (DoublePointer) a,
        g.lda(),
        (DoublePointer) b,
        g.ldb(),
        beta,
        (DoublePointer) c,
        g.ldc());
  }
}
