package org.crossmul.reductions;

import java.util.Arrays;
import java.util.Optional;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.recursion.Triangle;
import org.crossmul.reductions.recursion.Triangular;

/**
 * A positive definite [B Cᵀ; C D], reduced to B and its Schur complement S = D − C·B⁻¹·Cᵀ. Each of
 * the two is held as L·Lᵀ: forming B⁻¹ itself would cost the method its backward stability.
 */
record SchurFactorization(Triangular triangular, Triangle l) implements Factorization {
  /** A symmetric update of this size is one product, although half of it is not needed. */
  private static final int WHOLE_UPDATE = 64;

  /** Factors {@code a} in place from its lower triangle; empty if it is not positive definite. */
  static Optional<SchurFactorization> overwriting(Matrix a, Triangular triangular) {
    SchurFactorization factorization = new SchurFactorization(triangular, Triangle.lower(a));
    return factorization.factor(a) ? Optional.of(factorization) : Optional.empty();
  }

  private boolean factor(Matrix a) {
    if (a.isEmpty()) {
      return true;
    }
    if (a.rows() == 1) {
      a.set(0, 0, Math.sqrt(a.get(0, 0)));
      return a.get(0, 0) > 0;
    }
    Quadrants q = Quadrants.of(a);
    if (!factor(q.a11())) {
      return false;
    }
    // L21 = C·L11⁻ᵀ, S = D − L21·L21ᵀ
    triangular.solveRight(q.a21(), Triangle.lower(q.a11()).transpose());
    updateLower(-1, q.a21(), q.a22());
    return factor(q.a22());
  }

  @Override
  public Operator forward() {
    return lower().forward().times(lower().forward().transpose());
  }

  @Override
  public Operator backward() {
    return lower().backward().transpose().times(lower().backward());
  }

  /** A⁻¹ = L⁻ᵀ·L⁻¹. */
  @Override
  public Matrix inverse() {
    Matrix inverse = l.toMatrix();
    triangular.invert(Triangle.lower(inverse));
    multiplyByOwnTranspose(inverse);
    for (int i = 0; i < inverse.rows(); i++) {
      inverse.block(0, i, i, 1).copyFrom(inverse.block(i, 0, 1, i).transpose());
    }
    return inverse;
  }

  /** det A = det B · det S, applied recursively. */
  @Override
  public double[] pivots() {
    return Arrays.stream(lower().pivots()).map(pivot -> pivot * pivot).toArray();
  }

  /** X ← Xᵀ·X in the lower triangle, for a lower triangular X. */
  private void multiplyByOwnTranspose(Matrix x) {
    if (x.rows() == 1) {
      x.set(0, 0, x.get(0, 0) * x.get(0, 0));
    } else if (x.rows() > 1) {
      Quadrants q = Quadrants.of(x);
      multiplyByOwnTranspose(q.a11());
      updateLower(1, q.a21().transpose(), q.a11());
      triangular.multiplyLeft(1, Triangle.lower(q.a22()).transpose(), q.a21());
      multiplyByOwnTranspose(q.a22());
    }
  }

  /** C ← C + sign·A·Aᵀ in the lower triangle. Cells above the diagonal may change too. */
  private void updateLower(int sign, Matrix a, Matrix c) {
    if (c.rows() <= WHOLE_UPDATE) {
      triangular.numbers().accumulate(sign, a, a.transpose(), c);
      return;
    }
    Quadrants q = Quadrants.of(c);
    Matrix top = a.block(0, 0, q.a11().rows(), a.cols());
    Matrix bottom = a.block(top.rows(), 0, q.a22().rows(), a.cols());
    updateLower(sign, top, q.a11());
    triangular.numbers().accumulate(sign, bottom, top.transpose(), q.a21());
    updateLower(sign, bottom, q.a22());
  }

  private Factorization lower() {
    return new TriangularFactorization(triangular, l);
  }

  private record Quadrants(Matrix a11, Matrix a21, Matrix a22) {
    static Quadrants of(Matrix a) {
      int top = a.rows() / 2;
      int bottom = a.rows() - top;
      return new Quadrants(
          a.block(0, 0, top, top), a.block(top, 0, bottom, top), a.block(top, top, bottom, bottom));
    }
  }
}
