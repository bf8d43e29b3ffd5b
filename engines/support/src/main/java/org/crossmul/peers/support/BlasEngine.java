package org.crossmul.peers.support;

import org.crossmul.api.PreparedCall;
import org.crossmul.api.StridedMatrix;

/**
 * What the engines of both number types share that call a BLAS. Every product goes through {@link
 * #bind}, so the call that is verified is the call that is timed.
 *
 * <p>A subclass for one type implements {@code MultiplicationEngine} or {@code FloatEngine}, and
 * inherits their methods from here.
 *
 * @param <M> the type of matrix
 */
public abstract class BlasEngine<M extends StridedMatrix> {
  /** For subclasses. */
  protected BlasEngine() {}

  /**
   * Gets C ← alpha·A·B + beta·C ready to run. The operands match, are {@linkplain Gemm#addressable
   * addressable} and may be empty; alpha is not 0. The call's {@code result} is C, or a new matrix
   * with the values for C.
   */
  protected abstract PreparedCall<M> bind(double alpha, M a, M b, double beta, M c);

  /** Returns A·B, ready to be timed. A transposed operand stays transposed. */
  public final PreparedCall<M> prepare(M a, M b) {
    M c = Views.zerosLike(a, a.rows(), b.cols());
    Views.check(a, b, c);
    return bind(1, Gemm.addressable(a), Gemm.addressable(b), 0, c);
  }

  /**
   * C ← alpha·A·B + beta·C. BLAS promises all of the engine contract except two things, which this
   * supplies: any pair of strides, and that A and B are not read when alpha is 0.
   */
  public final void multiply(double alpha, M a, M b, double beta, M c) {
    Views.check(a, b, c);
    if (alpha == 0) {
      Views.scale(c, beta);
      return;
    }
    try (var call =
        bind(alpha, Gemm.addressable(a), Gemm.addressable(b), beta, Gemm.addressable(c))) {
      call.run();
      M result = call.result();
      if (result != c) {
        Views.add(1, result, 0, c);
      }
    }
  }
}
