package org.crossmul.reductions;

import java.util.function.Function;
import org.crossmul.api.Matrix;
import org.crossmul.reductions.recursion.Triangle;
import org.crossmul.reductions.recursion.Triangular;

/**
 * A copy of a triangular matrix T, ready to solve, multiply and invert. Immutable. To work from the
 * right, {@linkplain #transpose transpose}: B·T⁻¹ is (T⁻ᵀ·Bᵀ)ᵀ.
 */
public final class TriangularMatrix {
  private final Triangular triangular;
  private final Triangle triangle;
  private final double roundoff;
  private final SquareSystem system;

  TriangularMatrix(Triangular triangular, Triangle source, double roundoff) {
    Matrix t = source.toMatrix();
    Equilibration scaling = Equilibration.ofRowsAndColumns(t, triangular.numbers());
    Function<Matrix, Factorization> method =
        cells ->
            new TriangularFactorization(triangular, new Triangle(cells, source.isUpper(), false));
    this.triangular = triangular;
    this.triangle = new Triangle(t, source.isUpper(), false);
    this.roundoff = roundoff;
    this.system =
        new SquareSystem(t, scaling, method.apply(scaling.cells), roundoff)
            .orRescaled(t, SquareSystem.MOST_DIGITS, method);
  }

  /** Returns Tᵀ. */
  public TriangularMatrix transpose() {
    return new TriangularMatrix(triangular, triangle.transpose(), roundoff);
  }

  /** Returns T·B, at half the cost of a full product. */
  public Matrix multiply(Matrix b) {
    ShapeException.requireProduct(triangle.cells(), b);
    NonFiniteException.requireFinite("the second factor", b);
    Matrix product = b.copy();
    triangular.multiplyLeft(1, triangle, product);
    return OutOfRangeException.requireInRange("the product", product);
  }

  /**
   * Returns X with T·X = B.
   *
   * @throws SingularMatrixException if T is singular to working precision
   */
  public Matrix solve(Matrix b) {
    return system.solve(b);
  }

  /**
   * Returns T⁻¹.
   *
   * @throws SingularMatrixException if T is singular to working precision
   */
  public Matrix inverse() {
    return system.inverse();
  }

  /** Returns the condition estimates. The first call takes O(n²) work. */
  public Conditioning conditioning() {
    return system.conditioning();
  }
}
