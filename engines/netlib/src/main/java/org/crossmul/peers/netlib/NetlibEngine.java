package org.crossmul.peers.netlib;

import dev.ludovic.netlib.blas.BLAS;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.NumberType;
import org.crossmul.peers.support.Gemm;

/** The {@code dgemm} of netlib's pure-Java {@code VectorBLAS}, on the caller's own arrays. */
public final class NetlibEngine extends AbstractNetlibEngine<Matrix>
    implements MultiplicationEngine {
  /** For the service loader. */
  public NetlibEngine() {
    super(NumberType.FLOAT64);
  }

  @Override
  void gemm(BLAS blas, Gemm g, double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    blas.dgemm(
        flag(g.transposeA()),
        flag(g.transposeB()),
        g.m(),
        g.n(),
        g.k(),
        alpha,
        a.data(),
        a.offset(),
        g.lda(),
        b.data(),
        b.offset(),
        g.ldb(),
        beta,
        c.data(),
        c.offset(),
        g.ldc());
  }
}
