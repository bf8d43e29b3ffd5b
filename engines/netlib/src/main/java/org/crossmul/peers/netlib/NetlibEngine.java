package org.crossmul.peers.netlib;

import dev.ludovic.netlib.blas.BLAS;
import java.util.Map;
import java.util.Optional;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.Operands;
import org.crossmul.api.PreparedCall;
import org.crossmul.peers.support.Gemm;
import org.crossmul.peers.support.PeerDetails;

/** The {@code dgemm} of netlib's pure-Java Vector implementation, on the caller's own arrays. */
public final class NetlibEngine implements MultiplicationEngine {
  /** netlib packs its operands for its vector kernel from this m·k·n up. */
  private static final int LEAST_PACKED = 1_000_000;

  @Override
  public String id() {
    return "netlib";
  }

  @Override
  public String description() {
    return "netlib's dgemm in pure Java on the Vector API, on one thread";
  }

  @Override
  public Optional<String> unavailableReason() {
    return VectorBlas.LOADED.unavailableReason();
  }

  @Override
  public Map<String, String> details() {
    Map<String, String> details =
        PeerDetails.singleThreaded(PeerDetails.version("dev.ludovic.netlib", "blas"), "VectorBLAS");
    details.put("workaround", "k = 0 is handled by the adapter, as netlib's bounds check throws");
    return details;
  }

  @Override
  public Map<String, String> details(int m, int k, int n) {
    // netlib multiplies the sizes in 32 bits, as here.
    if (m * k * n >= LEAST_PACKED) {
      return Map.of("path", "packed");
    }
    boolean small = (double) m * k * n < LEAST_PACKED;
    return Map.of(
        "path", small ? "scalar" : "scalar, as m*k*n overflows netlib's 32-bit size test");
  }

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    Operands.check(a, b, c);
    if (Operands.scaleIfNoProduct(alpha, a, beta, c)) {
      return;
    }
    Matrix target = Gemm.addressable(c);
    dgemm(alpha, Gemm.addressable(a), Gemm.addressable(b), beta, target).run();
    if (target != c) {
      c.copyFrom(target);
    }
  }

  @Override
  public PreparedCall<Matrix> prepare(Matrix a, Matrix b) {
    if (a.isEmpty() || b.isEmpty()) {
      return MultiplicationEngine.super.prepare(a, b);
    }
    Matrix c = Matrix.zeros(a.rows(), b.cols());
    Operands.check(a, b, c);
    return PreparedCall.of(dgemm(1, Gemm.addressable(a), Gemm.addressable(b), 0, c), () -> c);
  }

  /** netlib knows only column-major storage, in which a row-major C = A·B reads Cᵀ = Bᵀ·Aᵀ. */
  private static Runnable dgemm(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    BLAS blas = VectorBlas.LOADED.require();
    Gemm given = Gemm.of(a, b, c);
    Gemm g = given.columnMajor();
    Matrix left = given.rowMajor() ? b : a;
    Matrix right = given.rowMajor() ? a : b;
    String transA = g.transposeA() ? "T" : "N";
    String transB = g.transposeB() ? "T" : "N";
    return () ->
        blas.dgemm(
            transA,
            transB,
            g.m(),
            g.n(),
            g.k(),
            alpha,
            left.data(),
            left.offset(),
            g.lda(),
            right.data(),
            right.offset(),
            g.ldb(),
            beta,
            c.data(),
            c.offset(),
            g.ldc());
  }
}
