package org.crossmul.peers.netlib;

import dev.ludovic.netlib.blas.BLAS;
import java.util.Map;
import java.util.Optional;
import org.crossmul.api.NumberType;
import org.crossmul.api.PreparedCall;
import org.crossmul.api.StridedMatrix;
import org.crossmul.peers.support.BlasEngine;
import org.crossmul.peers.support.Gemm;
import org.crossmul.peers.support.PeerDetails;
import org.crossmul.peers.support.Views;

/** The {@code netlib} engine, apart from the routine of its number type. */
abstract class AbstractNetlibEngine<M extends StridedMatrix> extends BlasEngine<M> {
  /** netlib packs its operands for its vector kernel from this m·k·n up. */
  private static final int LEAST_PACKED = 1_000_000;

  private final String routine;

  AbstractNetlibEngine(NumberType type) {
    routine = Gemm.routine(type);
  }

  /** Calls the routine, on the operands' own arrays. */
  abstract void gemm(BLAS blas, Gemm g, double alpha, M a, M b, double beta, M c);

  public String id() {
    return "netlib";
  }

  public String description() {
    return "netlib's " + routine + " in pure Java on the Vector API, on one thread";
  }

  public Optional<String> unavailableReason() {
    return VectorBlas.LOADED.unavailableReason();
  }

  public Map<String, String> details() {
    Map<String, String> details =
        PeerDetails.singleThreaded(PeerDetails.version("dev.ludovic.netlib", "blas"), "VectorBLAS");
    details.put("routine", routine);
    details.put("workaround", "k = 0 is handled by the adapter, as netlib's bounds check throws");
    return details;
  }

  public Map<String, String> details(int m, int k, int n) {
    // netlib multiplies the sizes in 32 bits, as here.
    if (m * k * n >= LEAST_PACKED) {
      return Map.of("path", "packed");
    }
    boolean small = (double) m * k * n < LEAST_PACKED;
    return Map.of(
        "path", small ? "scalar" : "scalar, as m*k*n overflows netlib's 32-bit size test");
  }

  /** netlib knows only column-major storage, in which a row-major C = A·B reads Cᵀ = Bᵀ·Aᵀ. */
  @Override
  protected PreparedCall<M> bind(double alpha, M a, M b, double beta, M c) {
    if (a.isEmpty() || b.isEmpty()) {
      return PreparedCall.of(() -> Views.scale(c, beta), () -> c);
    }
    BLAS blas = VectorBlas.LOADED.require();
    Gemm given = Gemm.of(a, b, c);
    Gemm g = given.columnMajor();
    M left = given.rowMajor() ? b : a;
    M right = given.rowMajor() ? a : b;
    return PreparedCall.of(() -> gemm(blas, g, alpha, left, right, beta, c), () -> c);
  }

  static String flag(boolean transposed) {
    return transposed ? "T" : "N";
  }
}
