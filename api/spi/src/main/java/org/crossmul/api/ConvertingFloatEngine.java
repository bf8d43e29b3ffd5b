package org.crossmul.api;

/**
 * {@link ConvertingEngine} for floats: copy in, multiply and copy out, with only the middle timed.
 */
public interface ConvertingFloatEngine extends FloatEngine {
  /** As {@link ConvertingEngine#convert}. */
  PreparedCall<FloatMatrix> convert(FloatMatrix a, FloatMatrix b);

  @Override
  default void multiply(float alpha, FloatMatrix a, FloatMatrix b, float beta, FloatMatrix c) {
    Operands.check(a, b, c);
    if (!Operands.scaleIfNoProduct(alpha, a, beta, c)) {
      try (PreparedCall<FloatMatrix> call = convert(a, b)) {
        call.run();
        c.update(alpha, call.result(), beta);
      }
    }
  }

  @Override
  default PreparedCall<FloatMatrix> prepare(FloatMatrix a, FloatMatrix b) {
    boolean hasProduct = a.cols() == b.rows() && !a.isEmpty() && !b.isEmpty();
    return hasProduct ? convert(a, b) : FloatEngine.super.prepare(a, b);
  }
}
