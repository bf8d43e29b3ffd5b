package org.crossmul.peers.support;

import org.crossmul.api.NumberType;
import org.crossmul.api.PreparedCall;
import org.crossmul.api.StridedMatrix;

/**
 * A product whose operands are in native memory, ready for a native routine. Its {@link #result}
 * throws an {@link IllegalStateException} if the library wrote anywhere except to C's cells.
 *
 * @param <P> the binding's type of pointer
 * @param <M> the type of matrix
 */
public final class NativeProduct<P, M extends StridedMatrix> implements PreparedCall<M> {
  /** Turns any result that uses it into NaN. */
  private static final double INPUT_GUARD = Double.NaN;

  private final NativeBlas<P> blas;
  private final Gemm call;

  private final M product;
  private final NativeOperand<P> a;
  private final NativeOperand<P> b;
  private final NativeOperand<P> c;
  private final Runnable gemm;

  /** Copies the operands of a {@link BlasEngine#bind} call. */
  public NativeProduct(NativeBlas<P> blas, double alpha, M left, M right, double beta, M product) {
    this.blas = blas;

    this.product = product;
    call = Gemm.of(left, right, product);
    a = new NativeOperand<>(blas, "A", left, INPUT_GUARD);
    b = new NativeOperand<>(blas, "B", right, INPUT_GUARD);
    c = new NativeOperand<>(blas, "C", product, outputGuard(product.numberType()));
    gemm = blas.gemm(call, alpha, a.pointer(), b.pointer(), beta, c.pointer());
  }

  /** Finite, because a stray update leaves a NaN unchanged; tiny, so that any sum changes it. */
  private static double outputGuard(NumberType type) {
    return type == NumberType.FLOAT32 ? 0x1.23456ap-110 : 0x1.23456789abcdep-900;
  }

  @Override
  public void run() {
    gemm.run();
  }

  @Override
  public M result() {
    require(a.isUnchanged(), "to A or beside it");
    require(b.isUnchanged(), "to B or beside it");
    require(c.guardsAreIntact(), "beside C");
    c.copyBack();
    return product;
  }

  private void require(boolean untouched, String where) {
    if (!untouched) {
      throw new IllegalStateException(
          "the library's %s wrote %s in %s".formatted(blas.name(), where, call));
    }
  }

  @Override
  public void close() {
    a.close();
    b.close();
    c.close();
  }
}
