package org.crossmul.peers.openblas;

import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas_full;
import org.crossmul.api.EngineSettings;
import org.crossmul.api.FloatEngine;
import org.crossmul.api.FloatMatrix;
import org.crossmul.api.NumberType;
import org.crossmul.peers.support.Gemm;

/** OpenBLAS's {@code cblas_sgemm}. */
public final class OpenBlasFloatEngine extends AbstractOpenBlasEngine<FloatMatrix>
    implements FloatEngine {
  /** Makes one that uses every processor. */
  public OpenBlasFloatEngine() {
    this(Runtime.getRuntime().availableProcessors());
  }

  private OpenBlasFloatEngine(int threads) {
    super(NumberType.FLOAT32, threads);
  }

  @Override
  public FloatEngine configure(EngineSettings settings) {
    return new OpenBlasFloatEngine(settings.threads().orElse(threads));
  }

  @Override
  public void multiply(float alpha, FloatMatrix a, FloatMatrix b, float beta, FloatMatrix c) {
    super.multiply(alpha, a, b, beta, c);
  }

  @Override
  void gemm(Gemm g, double alpha, Pointer a, Pointer b, double beta, Pointer c) {
    openblas_full.cblas_sgemm(
        g.order(),
        g.transA(),
        g.transB(),
        g.m(),
        g.n(),
        g.k(),
        (float) alpha,
        (FloatPointer) a,
        g.lda(),
        (FloatPointer) b,
        g.ldb(),
        (float) beta,
        (FloatPointer) c,
        g.ldc());
  }
}
