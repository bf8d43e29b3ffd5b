package org.crossmul.api;

/**
 * The opening steps that most engines share. Neither allocates.
 *
 * <pre>{@code
 * Operands.check(a, b, c);
 * if (Operands.scaleIfNoProduct(alpha, a, beta, c)) {
 *   return;
 * }
 * // From here on m, k and n are positive and alpha is not 0.
 * }</pre>
 */
public final class Operands {
  private Operands() {}

  /**
   * Checks what the caller of {@link MultiplicationEngine#multiply} must guarantee.
   *
   * @throws IllegalArgumentException if the shapes do not match, or a cell of C is also a cell of
   *     A, a cell of B or another cell of C
   */
  public static void check(Matrix a, Matrix b, Matrix c) {
    checkViews(a, b, c);
  }

  /** As {@link #check(Matrix, Matrix, Matrix)}, for {@link FloatEngine#multiply}. */
  public static void check(FloatMatrix a, FloatMatrix b, FloatMatrix c) {
    checkViews(a, b, c);
  }

  private static void checkViews(StridedMatrix a, StridedMatrix b, StridedMatrix c) {
    if (a.cols() != b.rows() || a.rows() != c.rows() || b.cols() != c.cols()) {
      throw new IllegalArgumentException(
          "shapes do not match: A is " + a.shape() + ", B is " + b.shape() + ", C is " + c.shape());
    }
    if (Overlap.withItself(c)) {
      throw new IllegalArgumentException("C's cells overlap: " + c.describeLayout());
    }
    if (Overlap.between(a, c)) {
      throw new IllegalArgumentException("C shares a cell with A");
    }
    if (Overlap.between(b, c)) {
      throw new IllegalArgumentException("C shares a cell with B");
    }
  }

  /**
   * Finishes a call that needs no product: when alpha is 0 or a size is 0, sets C ← beta·C.
   *
   * @return whether the call is finished
   */
  public static boolean scaleIfNoProduct(double alpha, Matrix a, double beta, Matrix c) {
    return scaleViewIfNoProduct(alpha, a, beta, c);
  }

  /** As {@link #scaleIfNoProduct(double, Matrix, double, Matrix)}, on floats. */
  public static boolean scaleIfNoProduct(float alpha, FloatMatrix a, float beta, FloatMatrix c) {
    return scaleViewIfNoProduct(alpha, a, beta, c);
  }

  private static boolean scaleViewIfNoProduct(
      double alpha, StridedMatrix a, double beta, StridedMatrix c) {
    if (alpha != 0 && a.cols() != 0 && !c.isEmpty()) {
      return false;
    }
    Cells.scale(c, beta);
    return true;
  }
}
