package org.crossmul.api;

/**
 * An adapter for code that only knows C = A·B on dense row-major arrays of floats. It supplies the
 * rest of the contract: views, alpha and beta, empty shapes and the checks on the operands.
 *
 * <p>The copies that this needs are not timed: {@link #prepare} makes them once.
 */
public abstract class DenseFloatEngine implements FloatEngine {
  /** For subclasses. */
  protected DenseFloatEngine() {}

  /**
   * Sets {@code c} to the product of {@code a} and {@code b}, and changes neither. The sizes are
   * positive. The three arrays are distinct, row-major, and exactly m·k, k·n and m·n long; {@code
   * c} arrives full of zeros. Several threads may call this at once.
   */
  protected abstract void multiplyDense(int m, int k, int n, float[] a, float[] b, float[] c);

  @Override
  public final void multiply(float alpha, FloatMatrix a, FloatMatrix b, float beta, FloatMatrix c) {
    Operands.check(a, b, c);
    if (Operands.scaleIfNoProduct(alpha, a, beta, c)) {
      return;
    }
    FloatMatrix product = FloatMatrix.zeros(c.rows(), c.cols());
    multiplyDense(c.rows(), a.cols(), c.cols(), a.copy().data(), b.copy().data(), product.data());
    c.update(alpha, product, beta);
  }

  @Override
  public PreparedCall<FloatMatrix> prepare(FloatMatrix a, FloatMatrix b) {
    FloatMatrix c = FloatMatrix.zeros(a.rows(), b.cols());
    Operands.check(a, b, c);
    float[] left = a.copy().data();
    float[] right = b.copy().data();
    Runnable run =
        () -> {
          c.scale(0);
          if (!a.isEmpty() && !b.isEmpty()) {
            multiplyDense(a.rows(), a.cols(), b.cols(), left, right, c.data());
          }
        };
    return PreparedCall.of(run, () -> c);
  }
}
