package org.crossmul.peers.support;

import org.crossmul.api.Matrix;
import org.crossmul.api.Operands;
import org.crossmul.api.PreparedCall;

/**
 * A product whose operands are in native memory, ready for {@code dgemm}.
 *
 * @param <P> the binding's type of pointer
 */
public final class NativeProduct<P> implements PreparedCall<Matrix> {
  /** Turns any result that uses it into NaN. */
  private static final double INPUT_GUARD = Double.NaN;

  /** Finite, because a stray update leaves a NaN unchanged; tiny, so that any sum changes it. */
  private static final double OUTPUT_GUARD = 0x1.23456789abcdep-900;

  private final NativeBlas<P> blas;
  private final Gemm call;
  private final Matrix product;
  private final NativeOperand<P> a;
  private final NativeOperand<P> b;
  private final NativeOperand<P> c;
  private final P pointerA;
  private final P pointerB;
  private final P pointerC;

  private NativeProduct(NativeBlas<P> blas, Matrix left, Matrix right, Matrix product) {
    this.blas = blas;
    this.product = product;
    call = Gemm.of(left, right, product);
    a = new NativeOperand<>(blas, left, INPUT_GUARD);
    b = new NativeOperand<>(blas, right, INPUT_GUARD);
    c = new NativeOperand<>(blas, product, OUTPUT_GUARD);
    pointerA = a.pointer();
    pointerB = b.pointer();
    pointerC = c.pointer();
  }

  /** Returns A·B, ready to be timed. */
  public static <P> PreparedCall<Matrix> prepare(NativeBlas<P> blas, Matrix a, Matrix b) {
    Matrix c = Matrix.zeros(a.rows(), b.cols());
    Operands.check(a, b, c);
    return new NativeProduct<>(blas, Gemm.addressable(a), Gemm.addressable(b), c);
  }

  /**
   * C ← alpha·A·B + beta·C. BLAS promises all of the engine contract except two things, which this
   * supplies: any pair of strides, and that A and B are not read when alpha is 0.
   *
   * @throws IllegalStateException if the library writes anywhere except to C's cells
   */
  public static <P> void multiply(
      NativeBlas<P> blas, double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    Operands.check(a, b, c);
    if (alpha == 0) {
      c.scale(beta);
      return;
    }
    Matrix target = Gemm.addressable(c);
    try (var staged = new NativeProduct<>(blas, Gemm.addressable(a), Gemm.addressable(b), target)) {
      staged.run(alpha, beta);
      staged.result();
    }
    if (target != c) {
      c.copyFrom(target);
    }
  }

  @Override
  public void run() {
    run(1, 0);
  }

  private void run(double alpha, double beta) {
    blas.dgemm(call, alpha, pointerA, pointerB, beta, pointerC);
  }

  @Override
  public Matrix result() {
    require(a.isUnchanged(), "to A or beside it");
    require(b.isUnchanged(), "to B or beside it");
    require(c.guardsAreIntact(), "beside C");
    c.copyBack();
    return product;
  }

  private void require(boolean untouched, String where) {
    if (!untouched) {
      throw new IllegalStateException("the library's dgemm wrote " + where + " in " + call);
    }
  }

  @Override
  public void close() {
    a.close();
    b.close();
    c.close();
  }
}
