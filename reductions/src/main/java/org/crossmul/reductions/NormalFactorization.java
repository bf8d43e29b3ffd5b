package org.crossmul.reductions;

import java.util.Arrays;
import java.util.Optional;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.recursion.Triangular;

/** A⁻¹ = (AᵀA)⁻¹·Aᵀ, with the positive definite AᵀA factored by Schur complements. */
record NormalFactorization(Matrix a, SchurFactorization gram) implements Factorization {
  /** Keeps {@code a}. Empty if AᵀA is not positive definite once rounded. */
  static Optional<NormalFactorization> of(Matrix a, Triangular triangular) {
    Matrix gram = Matrix.zeros(a.cols(), a.cols());
    triangular.numbers().accumulate(1, a.transpose(), a, gram);
    return SchurFactorization.overwriting(gram, triangular)
        .map(factored -> new NormalFactorization(a, factored));
  }

  @Override
  public Operator forward() {
    return new Operator(a.rows(), b -> multiply(a, b), b -> multiply(a.transpose(), b));
  }

  @Override
  public Operator backward() {
    return gram.backward().times(forward().transpose());
  }

  @Override
  public Matrix inverse() {
    Matrix inverse = a.transpose().copy();
    gram.backward().apply().accept(inverse);
    return inverse;
  }

  /** Their product is √det AᵀA = |det A|. */
  @Override
  public double[] pivots() {
    return Arrays.stream(gram.pivots()).map(Math::sqrt).toArray();
  }

  @Override
  public int errorPower() {
    return 2;
  }

  private void multiply(Matrix left, Matrix b) {
    Matrix right = b.copy();
    b.scale(0);
    gram.triangular().numbers().accumulate(1, left, right, b);
  }
}
