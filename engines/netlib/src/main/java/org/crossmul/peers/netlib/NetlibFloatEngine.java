package org.crossmul.peers.netlib;

import dev.ludovic.netlib.blas.BLAS;
import org.crossmul.api.FloatEngine;
import org.crossmul.api.FloatMatrix;
import org.crossmul.api.NumberType;
import org.crossmul.peers.support.Gemm;

/** The {@code sgemm} of netlib's pure-Java {@code VectorBLAS}, on the caller's own arrays. */
public final class NetlibFloatEngine extends AbstractNetlibEngine<FloatMatrix>
    implements FloatEngine {
  /** For the service loader. */
  public NetlibFloatEngine() {
    super(NumberType.FLOAT32);
  }

  @Override
  public void multiply(float alpha, FloatMatrix a, FloatMatrix b, float beta, FloatMatrix c) {
    super.multiply(alpha, a, b, beta, c);
  }

  @Override
  void gemm(
      BLAS blas, Gemm g, double alpha, FloatMatrix a, FloatMatrix b, double beta, FloatMatrix c) {
    blas.sgemm(
        flag(g.transposeA()),
        flag(g.transposeB()),
        g.m(),
        g.n(),
        g.k(),
        (float) alpha,
        a.data(),
        a.offset(),
        g.lda(),
        b.data(),
        b.offset(),
        g.ldb(),
        (float) beta,
        c.data(),
        c.offset(),
        g.ldc());
  }
}
