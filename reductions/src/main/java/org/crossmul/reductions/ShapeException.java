package org.crossmul.reductions;

import org.crossmul.api.Matrix;

/** A matrix has a shape that the operation cannot take. */
public final class ShapeException extends ReductionException {
  private static final long serialVersionUID = 1;

  /** Makes one with a message for the user. */
  public ShapeException(String message) {
    super(message);
  }

  /** Throws one unless {@code a} is square. */
  public static void requireSquare(String operation, Matrix a) {
    if (a.rows() != a.cols()) {
      throw notSquare(operation, a);
    }
  }

  /** Throws one unless {@code b} can be the right-hand side of A·X = B. */
  public static void requireRightHandSide(Matrix a, Matrix b) {
    if (a.rows() != b.rows()) {
      throw new ShapeException(
          "the right-hand side must have as many rows as the matrix, but the matrix is "
              + "%s and the right-hand side is %s".formatted(shape(a), shape(b)));
    }
  }

  /** Throws one unless the product A·B exists. */
  public static void requireProduct(Matrix a, Matrix b) {
    if (a.cols() != b.rows()) {
      throw new ShapeException(
          "cannot multiply a %s matrix by a %s one: ".formatted(shape(a), shape(b))
              + "the first must have as many columns as the second has rows");
    }
  }

  static ShapeException notSquare(String operation, Matrix a) {
    return new ShapeException(operation + " needs a square matrix, but this one is " + shape(a));
  }

  private static String shape(Matrix a) {
    return a.rows() + "x" + a.cols();
  }
}
