package org.crossmul.api;

/**
 * A way to multiply matrices of floats, with the contract and the defaults of {@link
 * MultiplicationEngine}. Its error model is in units of u = 2⁻²⁴.
 *
 * <p>It is a service of its own: {@code META-INF/services/org.crossmul.api.FloatEngine}. One id may
 * name an engine of each type. Code that only knows C = A·B on dense arrays extends {@link
 * DenseFloatEngine} instead.
 */
public non-sealed interface FloatEngine extends AnyEngine {
  /**
   * C ← alpha·A·B + beta·C, as {@link MultiplicationEngine#multiply} describes it. The sums may be
   * kept in any wider type.
   */
  void multiply(float alpha, FloatMatrix a, FloatMatrix b, float beta, FloatMatrix c);

  /** Gets the product A·B ready to be timed, as {@link MultiplicationEngine#prepare} does. */
  default PreparedCall<FloatMatrix> prepare(FloatMatrix a, FloatMatrix b) {
    FloatMatrix c = FloatMatrix.zeros(a.rows(), b.cols());
    return PreparedCall.of(() -> multiply(1, a, b, 0, c), () -> c);
  }

  @Override
  default FloatEngine configure(EngineSettings settings) {
    return this;
  }

  /** Returns {@link NumberType#FLOAT32}. Do not override this. */
  @Override
  default NumberType numberType() {
    return NumberType.FLOAT32;
  }
}
